using System.Globalization;
using System.Text;

namespace PseudoBoolean.Cli;

/// <summary>Columns of plain text. Numbers line up on their decimal points.</summary>
/// <param name="layout">A letter for each column: <c>t</c> for text, <c>n</c> for numbers.</param>
/// <param name="headings">A heading for each column, or none.</param>
internal sealed class TextTable(string layout, params string[] headings)
{
    private readonly List<string[]> _rows = [];

    public void Add(params string[] cells) => _rows.Add(cells);

    public void Write(TextWriter writer)
    {
        for (var column = 0; column < layout.Length; column++)
        {
            if (layout[column] == 'n')
            {
                AlignPoints(column);
            }
        }

        List<string[]> lines = headings.Length == 0 ? _rows : [headings, .. _rows];
        var widths = new int[layout.Length];
        foreach (var line in lines)
        {
            for (var column = 0; column < layout.Length; column++)
            {
                widths[column] = Math.Max(widths[column], Width(line[column]));
            }
        }

        lines.ForEach(line => WriteLine(writer, line, widths));
    }

    private static int Width(string cell) => Ascii.IsValid(cell) ? cell.Length : new StringInfo(cell).LengthInTextElements;

    private static int Decimals(string cell) => cell.AsSpan().IndexOfAny('.', '%') is >= 0 and var point ? cell.Length - point : 0;

    private void AlignPoints(int column)
    {
        var most = 0;
        _rows.ForEach(row => most = Math.Max(most, Decimals(row[column])));
        _rows.ForEach(row => row[column] += new string(' ', most - Decimals(row[column])));
    }

    private void WriteLine(TextWriter writer, string[] cells, int[] widths)
    {
        var line = new StringBuilder();
        for (var column = 0; column < layout.Length; column++)
        {
            var padding = widths[column] - Width(cells[column]);
            var before = layout[column] == 'n' ? padding : 0;
            line.Append(' ', 2 + before).Append(cells[column]).Append(' ', column + 1 < layout.Length ? padding - before : 0);
        }

        writer.WriteLine(line.ToString().TrimEnd());
    }
}
