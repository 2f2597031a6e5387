using System.Text;

namespace PseudoBoolean.Fuzzing;

/// <summary>Changes inputs at random: bytes, words and lines, with a taste for the values that break parsers.</summary>
internal sealed class Mutator(Random random, IReadOnlyList<byte[]> corpus, IReadOnlyList<byte[]> accepted)
{
    private const int LongestInput = 1 << 16;

    private static readonly byte[][] Numbers = Words(
        "0|1|2|3|-1|-0|00|0.5|.|1.|1/3|1/0|0/0|1e3|1e-9|1e18|1e400|1e-400|1e99999999999|1,5|1,234|1.234,5|255|46341|65536|1000000|2147483647|2147483648|-2147483648|"
        + "4294967296|4611686018427387903|4611686018427387904|9223372036854775807|9223372036854775808|-9223372036854775808|18446744073709551616|"
        + "340282366920938463463374607431768211456|0.00000000000000000001|NaN|inf");

    private static readonly byte[][] Marks = Words(
        " |\t|\n|\r|\r\n|\0|\u001A|\u001B|\u00A0|\u0085|\u00AD|\u2028|\u200B|\uFEFF|\u0304|\u0308|−|–|′|’|“|²|₁|€|ß|ſ|İ|٣|𝑥|😀|\"|'|\\|\\u|\\ud800|,|;|:|(|)|[|]|{|}|{0}|<|>|=|~|-|+|*|^|/|#|%|_|..|null");

    public byte[] Next()
    {
        // Most changes are refused, and only accepted inputs lead to the depths of a reader.
        var input = new List<byte>(Pick(accepted.Count > 0 && random.Next(3) > 0 ? accepted : corpus));
        for (var changes = 1 << random.Next(3); changes > 0 && input.Count <= LongestInput; changes--)
        {
            Change(input);
        }

        return [.. input.Take(LongestInput)];
    }

    private static byte[][] Words(string list) => [.. list.Split('|').Select(Encoding.UTF8.GetBytes)];

    private static bool InWord(byte value) => value is >= 0x80 or (byte)'.' || char.IsAsciiLetterOrDigit((char)value);

    private static bool InNumber(byte value) => value == '.' || char.IsAsciiDigit((char)value);

    private static bool InLine(byte value) => value != '\n';

    private static void Replace(List<byte> input, (int Start, int Length) range, IEnumerable<byte> bytes)
    {
        input.RemoveRange(range.Start, range.Length);
        input.InsertRange(range.Start, bytes);
    }

    private void Change(List<byte> input)
    {
        var gap = (Start: random.Next(input.Count + 1), Length: 0);
        switch (random.Next(16))
        {
            case 0 when input.Count > 0:
                input[random.Next(input.Count)] ^= (byte)(1 << random.Next(8));
                break;
            case 1 when input.Count > 0:
                input[random.Next(input.Count)] = (byte)random.Next(random.Next(2) == 0 ? 8 : 256);
                break;
            case 2:
                Replace(input, Piece(input), []);
                break;
            case 3:
                Replace(input, gap, Pick(Marks));
                break;
            case 4 or 5 or 6:
                Replace(input, Around(input, InNumber), Pick(Numbers));
                break;
            case 7:
                Replace(input, Around(input, InWord), Pick(Numbers));
                break;
            case 8 or 9:
                Replace(input, Around(input, InWord), Borrow(other => Around(other, InWord)));
                break;
            case 10:
                Replace(input, Around(input, InLine) with { Length = 0 }, [.. Borrow(other => Around(other, InLine)), (byte)'\n']);
                break;
            case 11:
                Replace(input, Around(input, InLine), []);
                break;
            case 12:
                var (start, length) = Piece(input);
                input.InsertRange(start, [.. Enumerable.Repeat(input.GetRange(start, length), 1 << random.Next(random.Next(13) + 1)).SelectMany(piece => piece)]);
                break;
            case 13 when random.Next(3) == 0:
                Replace(input, (gap.Start, input.Count - gap.Start), []);
                break;
            case 14:
                Replace(input, gap, Enumerable.Repeat((byte)0xFF, random.Next(1, 12)));
                break;
            default:
                Replace(input, random.Next(2) == 0 ? gap : Piece(input), Borrow(Piece));
                break;
        }
    }

    private byte[] Pick(IReadOnlyList<byte[]> choices) => choices[random.Next(choices.Count)];

    private byte[] Borrow(Func<IReadOnlyList<byte>, (int Start, int Length)> choose)
    {
        var other = Pick(corpus);
        var (start, length) = choose(other);
        return other[start..(start + length)];
    }

    private (int Start, int Length) Piece(IReadOnlyList<byte> input)
    {
        var start = random.Next(input.Count + 1);
        return (start, Math.Min(input.Count - start, 1 + random.Next(1 << random.Next(6))));
    }

    private (int Start, int Length) Around(IReadOnlyList<byte> input, Func<byte, bool> belongs)
    {
        var start = random.Next(input.Count + 1);
        while (start < input.Count && !belongs(input[start]))
        {
            start++;
        }

        var end = start;
        while (start > 0 && belongs(input[start - 1]))
        {
            start--;
        }

        while (end < input.Count && belongs(input[end]))
        {
            end++;
        }

        return (start, end - start);
    }
}
