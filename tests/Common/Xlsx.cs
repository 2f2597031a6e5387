using System.IO.Compression;
using System.Security;

namespace PseudoBoolean.Testing;

/// <summary>Writes the smallest workbooks that a reader takes. Style 1 is the format 000, and style 2 a date.</summary>
internal static class Xlsx
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A sheet's XML from rows with | between cells. A cell that starts with a digit is a number, and one that starts with a space is the rest of its XML.</summary>
    public static string Sheet(params string[] rows) => "<sheetData>" + string.Concat(rows.Select((row, index) =>
        $"<row r=\"{index + 1}\">{string.Concat(row.Split('|').Select((cell, column) => Cell($"{(char)('A' + column)}{index + 1}", cell)))}</row>")) + "</sheetData>";

    public static byte[] Of(params (string Name, string Xml)[] sheets)
    {
        var bytes = new MemoryStream();
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml", $"<workbook {Main} xmlns:r=\"{Links}\"><sheets>"
                + string.Concat(sheets.Select((sheet, index) => $"<sheet name=\"{sheet.Name}\" sheetId=\"{index + 1}\" r:id=\"s{index}\"/>")) + "</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\"><Relationship Id=\"f\" Type=\"{Links}/styles\" Target=\"styles.xml\"/>"
                + string.Concat(sheets.Select((_, index) => $"<Relationship Id=\"s{index}\" Type=\"{Links}/worksheet\" Target=\"worksheets/sheet{index}.xml\"/>")) + "</Relationships>");
            Add("xl/styles.xml", $"<styleSheet {Main}><numFmts><numFmt numFmtId=\"164\" formatCode=\"000\"/></numFmts>"
                + "<cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"164\"/><xf numFmtId=\"14\"/></cellXfs></styleSheet>");
            foreach (var (index, sheet) in sheets.Index())
            {
                Add($"xl/worksheets/sheet{index}.xml", $"<worksheet {Main}>{sheet.Xml}</worksheet>");
            }

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(package.CreateEntry(name, CompressionLevel.Fastest).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    private static string Cell(string reference, string cell) => cell switch
    {
        "" => "",
        [' ', ..] => $"<c r=\"{reference}\"{cell}</c>",
        [>= '0' and <= '9', ..] => $"<c r=\"{reference}\"><v>{cell}</v></c>",
        _ => $"<c r=\"{reference}\" t=\"inlineStr\"><is><t>{SecurityElement.Escape(cell)}</t></is></c>",
    };
}
