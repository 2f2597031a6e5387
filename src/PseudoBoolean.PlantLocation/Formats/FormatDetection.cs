using System.Globalization;

namespace PseudoBoolean.PlantLocation;

/// <summary>Tells an instance's format from its content.</summary>
internal static class FormatDetection
{
    public static InstanceFormat Of(SourceText source)
    {
        var scanner = new NumberScanner(source);
        if (!scanner.MoveNext())
        {
            throw new InputException($"{source.Name ?? "the input"} is empty");
        }

        return scanner.Word[0] is '{' or '[' ? InstanceFormat.Json
            : UfllibReader.HasTitle(source.Text) ? InstanceFormat.Ufllib
            : Rational.TryParse(scanner.Word, out _) ? OfNumbers(scanner)
            : throw scanner.Fault("this is not a plant location file in a known format: orlib and pmed start with a number, ufllib with 'FILE:' and json with '{'");
    }

    // The first line decides, as it must for a file that is cut off. Line breaks mean nothing in orlib, though,
    // so a file with a first line of three is orlib if that alone explains its length.
    private static InstanceFormat OfNumbers(NumberScanner scanner)
    {
        var header = new List<int>();
        do
        {
            header.Add(int.TryParse(scanner.Word, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : -1);
        }
        while (header.Count < 4 && !scanner.EndsLine && scanner.MoveNext());

        if (header is not [var first, var second, >= 0 and var third])
        {
            return InstanceFormat.Orlib;
        }

        var (format, expected) = third == 0
            ? (InstanceFormat.Ufllib, UfllibReader.NumbersAfterHeader(first, second))
            : (InstanceFormat.Pmed, PmedReader.NumbersAfterHeader(second));
        var found = scanner.CountRemaining();
        var fitsOrlib = found + 1 == OrlibReader.NumbersAfterHeader(first, second);
        return !fitsOrlib ? format
            : found != expected ? InstanceFormat.Orlib
            : throw scanner.Fault($"this could be an orlib or a {format.ToString().ToLowerInvariant()} file; say which with --from");
    }
}
