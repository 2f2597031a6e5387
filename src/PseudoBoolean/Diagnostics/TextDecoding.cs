using System.Text;
using System.Text.Unicode;

namespace PseudoBoolean;

/// <summary>Turns bytes into text: by the byte-order mark, else by the pattern of UTF-16, else UTF-8, else Windows-1252.</summary>
internal static class TextDecoding
{
    private const int Windows1252 = 1252;

    public static string Decode(ReadOnlySpan<byte> bytes, string name)
    {
        string text;
        try
        {
            text = Detect(bytes).GetString(bytes).TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException)
        {
            throw new InputException($"{name} is cut off or damaged: it starts as Unicode text and does not go on so");
        }

        // DOS programs end a file with Ctrl-Z.
        return text.Contains('\0') ? throw new InputException($"{name} is not a text file") : text.TrimEnd('\u001A');
    }

    private static Encoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(false, throwOnInvalidBytes: true),
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] => new UnicodeEncoding(bigEndian: false, false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] => new UnicodeEncoding(bigEndian: true, false, throwOnInvalidBytes: true),
        _ when IsMostlyZeroAt(bytes, 1) => new UnicodeEncoding(bigEndian: false, false, throwOnInvalidBytes: true),
        _ when IsMostlyZeroAt(bytes, 0) => new UnicodeEncoding(bigEndian: true, false, throwOnInvalidBytes: true),
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!,
    };

    // Latin text in UTF-16 has a zero in every other byte.
    private static bool IsMostlyZeroAt(ReadOnlySpan<byte> bytes, int parity)
    {
        var pairs = Math.Min(bytes.Length / 2, 256);
        var zeros = 0;
        for (var pair = 0; pair < pairs; pair++)
        {
            zeros += bytes[2 * pair + parity] == 0 ? 1 : 0;
        }

        return 2 * zeros > pairs;
    }
}
