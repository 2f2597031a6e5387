namespace PseudoBoolean.PlantLocation.Tests;

public sealed class ReaderErrorTests
{
    private const string Head = """{"format": "pbool-instance", "version": 1,""" + "\n";

    [Fact]
    public Task Faults_in_files_of_numbers_have_a_place_and_a_cause() => Verify(Messages(
        " \n",
        "site cost",
        "2",
        "0 5",
        "2.5 5",
        "2 2\n1000 7500\n1000 7500\n5 1.25 2.25\n5 1.25\n\n",
        "2000000000 2000000000\n1 2",
        "1 1\n10 7500\n5 1,25",
        "1 1\n10 NaN\n5 1",
        "1 1\n10 1e999999\n5 1",
        "1 1\n10 7500\n5 1\n5 2",
        "FILE: x",
        "FILE: x\n2 2 7\n1 5 1 2\n2 5 1 2",
        "FILE: x\n2 2 0\n1 500 100\n2 500 100 200",
        "3 2 4\n1 2 5\n2 3 5",
        "3 2 1\n1 2 5\n2 4 5",
        "3 2 1\n1 2 5\n2 3 -5",
        "2000000000 1 1\n1 2 5",
        "1 1 1\n1 1 1"));

    [Fact]
    public Task Faults_in_json_have_a_place_and_a_cause() => Verify(Messages(
        "[1]",
        "{}",
        """{"format": "pbool-instance", "version": 2}""",
        Head + """ "sites": [{"fixed": 1""",
        Head + """ "sites": [{"fixed": 1}], "costs": [[1]]} x""",
        Head + """ "sites": [{"name": "Süd" "fixed": 1}]}""",
        Head + """ "sites": [{"fixd": 1}]}""",
        Head + """ "sites": [{"fixed": 1, "fixed": 2}]}""",
        Head + """ "sites": [{"name": "a"}], "costs": [[1]]}""",
        Head + """ "sites": [{"fixed": 1}, {"fixed": 1}], "costs": [[1]]}""",
        Head + """ "sites": [{"fixed": 1}, {"fixed": 1}], "costs": [[1], [1, 2]]}""",
        Head + """ "sites": [{"fixed": 1}], "costs": [["#N/A"]]}""",
        Head + """ "sites": [{"fixed": 1}], "costs": [[1]], "rate": 2}""",
        Head + """ "sites": [{"fixed": 1}], "costs": [[1]], "count": 2}""",
        Head + """ "sites": [{"fixed": 1}], "customers": [{"demand": 2}], "costs": [[1]]}""",
        Head + """ "sites": [{"name": 7, "fixed": 1}, {"name": "7", "fixed": 1}], "costs": [[1], [1]]}""",
        Head + """ "sites": [{"fixed": 1, "x": 0, "y": 0}], "customers": [{"x": 1}]}""",
        Head + """ "sites": [{"fixed": 1, "x": 0, "y": 0}], "customers": [{"x": 1, "y": 1, "demand": -1}]}""",
        Head + """ "sites": [{"name": "Nort", "fixed": 1}], "edges": [{"from": "Nord", "to": "West", "length": 1}]}"""));

    private static string Messages(params string[] texts) =>
        string.Join("\n\n", texts.Select(text => Assert.ThrowsAny<InputException>(() => InstanceFile.Read(new SourceText(text, "file"))).Message));
}
