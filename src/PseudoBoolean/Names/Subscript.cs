namespace PseudoBoolean;

/// <summary>One index of a name: the 2 of <c>x[2,10]</c>, or the text of <c>y["Süd"]</c>. The default is the number 0.</summary>
public readonly record struct Subscript
{
    private Subscript(long number, string? text) => (Number, Text) = (number, text);

    /// <summary>The number, or 0 if the index is text.</summary>
    public long Number { get; }

    /// <summary>The text, or null if the index is a number.</summary>
    public string? Text { get; }

    /// <summary>An index that is a number.</summary>
    public static implicit operator Subscript(long number) => new(number, null);

    /// <summary>An index that is text. <c>"3"</c> and <c>3</c> are different indices.</summary>
    public static implicit operator Subscript(string text) => new(0, text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>The number, or the text in quotes.</summary>
    public override string ToString() => Text is null ? Number.ToString(System.Globalization.CultureInfo.InvariantCulture) : QuotedText.Write(Text);
}
