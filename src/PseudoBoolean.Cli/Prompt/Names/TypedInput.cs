using System.Globalization;
using System.Text.RegularExpressions;

namespace PseudoBoolean.Cli;

/// <summary>A text that was typed at the prompt. It is read after its <see cref="Prelude"/>, and every place is moved back to what was typed.</summary>
internal sealed partial record TypedInput : Input
{
    private readonly Prelude _prelude;
    private readonly NameCheck _check;

    /// <param name="prelude">The text and the names that it uses.</param>
    /// <param name="check">What its variables must not be called.</param>
    /// <param name="ending">More statements, which make an input of a mere declaration.</param>
    public TypedInput(Prelude prelude, NameCheck check, string ending = "")
        : base(new SourceText($"{prelude.Text}{Visible().Replace(prelude.Body.Entry.Code[..prelude.Body.Start], " ")}{prelude.Body.Text}{ending}"), ModelFormat.Pbool) =>
        (_prelude, _check) = (prelude, check);

    private Entry Entry => _prelude.Body.Entry;

    private int PreludeLines => _prelude.Text.AsSpan().Count('\n');

    public override Model Read(DerivationRecorder? steps)
    {
        Model model;
        try
        {
            model = base.Read(steps);
        }
        catch (InputException error) when (error.Place is { } place)
        {
            var renumbered = error is LimitExceededException ? error : new InputException(LineNumber().Replace(error.Cause, Renumbered));
            throw renumbered.At(Moved(place));
        }

        _check.Refuse(_prelude, model);
        return model;
    }

    public override IEnumerable<string> WarningsOf(Model model) =>
        model.Warnings.Where(warning => warning.Place.Line > PreludeLines)
            .Select(warning => new InputException(warning.Cause, Moved(warning.Place)).Message)
            .Concat(_check.Doubts(_prelude, model));

    private SourcePlace Moved(SourcePlace place) => place.Line > PreludeLines ? Entry.PlaceOf(place.Line - PreludeLines, place.Column) : Entry.PlaceOf(_prelude.Body.Start);

    private string Renumbered(Match line) => $"{int.Parse(line.Value, CultureInfo.InvariantCulture) - PreludeLines + Entry.FirstLine - 1}";

    [GeneratedRegex(@"[^\n]")]
    private static partial Regex Visible();

    [GeneratedRegex(@"(?<=\bline )[0-9]{1,9}(?=, column )")]
    private static partial Regex LineNumber();
}
