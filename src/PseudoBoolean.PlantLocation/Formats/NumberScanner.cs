namespace PseudoBoolean.PlantLocation;

/// <summary>Walks through a file of numbers separated by white space, and words its faults. It allocates nothing until there is one.</summary>
internal sealed class NumberScanner(SourceText source, int start = 0)
{
    private const int LongestPlainNumber = 18;

    private readonly string _text = source.Text;
    private int _start = start;
    private int _end = start;

    // What the header calls for, once it has been read.
    private string? _promise;
    private long _promised;
    private int _bodyStart;

    /// <summary>The word that the scanner stands on; empty at the end of the file.</summary>
    public ReadOnlySpan<char> Word => _text.AsSpan(_start, _end - _start);

    /// <summary>Whether a line break lies between this word and the next, or there is no next.</summary>
    public bool EndsLine => SkipBlanks(_end) is var next && (next == _text.Length || _text.AsSpan(_end, next - _end).ContainsAny('\n', '\r'));

    public bool MoveNext()
    {
        var text = _text;
        var end = _start = SkipBlanks(_end);
        while (end < text.Length && !IsBlank(text[end]))
        {
            end++;
        }

        _end = end;
        return end > _start;
    }

    public long CountRemaining() => CountFrom(_end);

    /// <summary>Notes how many numbers must follow, and refuses at once a count that the file is too short to hold.</summary>
    public void Expect(long numbers, string promise)
    {
        _promise = promise;
        _promised = numbers;
        _bodyStart = _end;
        if (numbers > (_text.Length - _end) / 2)
        {
            throw Fault($"the file is cut off, or its header is wrong: {Shortfall()}");
        }
    }

    public void ExpectEnd()
    {
        if (MoveNext())
        {
            throw Fault($"the file should end before {Wording.Quote(Word)}: {Shortfall()}");
        }
    }

    /// <summary>Reads a whole number. In <paramref name="what"/>, <c>{0}</c> stands for <paramref name="index"/> counted from 1.</summary>
    public int ReadInteger(int least, int most, string what, int index = 0) =>
        ReadNumber(what, index).TryGetInt64(out var value) && value >= least && value <= most
            ? (int)value
            : throw Unexpected($"{Describe(what, index)}, {(least == most ? $"which is {least}" : $"a whole number from {least} to {Wording.Number(most)}")}");

    public Rational ReadNumber(string what, int index = 0)
    {
        MoveNext();
        return Number(what, index);
    }

    /// <summary>The value of the word that the scanner stands on.</summary>
    public Rational Number(string what, int index = 0) => TryParse(out var value) ? value : throw Unexpected(Describe(what, index));

    public void ReadCost(MatrixBuilder matrix, int site, int customer)
    {
        MoveNext();
        if (TryParsePlain(Word, out var digits, out var divisor))
        {
            matrix.SetCost(site, customer, digits, divisor);
        }
        else
        {
            matrix.SetCost(site, customer, TryParse(out var cost) ? cost : throw Unexpected($"the cost of serving customer {customer + 1} from site {site + 1}"));
        }
    }

    public InputException Fault(string cause) => new(cause, Place());

    public SourcePlace Place()
    {
        // The end of the file is shown just after its last word.
        var offset = _start;
        while (_start == _text.Length && offset > 0 && IsBlank(_text[offset - 1]))
        {
            offset--;
        }

        return source.PlaceOf(offset);
    }

    // Ctrl-Z ends some files from DOS.
    private static bool IsBlank(char letter) => letter is <= ' ' or > '~' && (char.IsWhiteSpace(letter) || letter == '\u001A');

    private static string Describe(string what, int index) => what.Replace("{0}", $"{index + 1}", StringComparison.Ordinal);

    // Digits with at most one point: nearly every number of a large file.
    private static bool TryParsePlain(ReadOnlySpan<char> word, out long digits, out long divisor)
    {
        var (value, power, growth) = (0L, 1L, 1);
        (digits, divisor) = (0, 1);
        if (word.Length is 0 or > LongestPlainNumber || word is ".")
        {
            return false;
        }

        foreach (var letter in word)
        {
            if (char.IsAsciiDigit(letter))
            {
                value = 10 * value + (letter - '0');
                power *= growth;
            }
            else if (letter == '.' && growth == 1)
            {
                growth = 10;
            }
            else
            {
                return false;
            }
        }

        while (power > 1 && value % 10 == 0)
        {
            value /= 10;
            power /= 10;
        }

        (digits, divisor) = (value, power);
        return true;
    }

    private bool TryParse(out Rational value)
    {
        try
        {
            return Rational.TryParse(Word, out value);
        }
        catch (InputException error)
        {
            throw error.At(Place());
        }
    }

    private InputException Unexpected(string expected) => Fault(
        !Word.IsEmpty ? $"expected {expected}, but found {Wording.Quote(Word)}{Hint()}"
        : _promise is null ? $"the file is cut off: expected {expected}"
        : $"the file is cut off: expected {expected}; {Shortfall()}");

    private string Hint() => Word.Contains(',') ? "; this format has decimal points, and only white space between numbers" : "";

    private string Shortfall() =>
        $"{_promise} call for {Wording.Count(_promised, "number")} after the header, and there are {Wording.Number(CountFrom(_bodyStart))}";

    private long CountFrom(int offset)
    {
        var rest = new NumberScanner(source, offset);
        var count = 0L;
        while (rest.MoveNext())
        {
            count++;
        }

        return count;
    }

    private int SkipBlanks(int offset)
    {
        var text = _text;
        while (offset < text.Length && IsBlank(text[offset]))
        {
            offset++;
        }

        return offset;
    }
}
