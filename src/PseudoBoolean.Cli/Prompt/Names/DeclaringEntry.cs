using System.Text.RegularExpressions;

namespace PseudoBoolean.Cli;

/// <summary>An entry that only declares something, or names a list. It holds for all that is typed afterwards.</summary>
internal static partial class DeclaringEntry
{
    /// <summary>The names with the new declarations, or null if the entry is something else.</summary>
    public static NameTable? Apply(TypedCommand typed, NameTable names, NameCheck check)
    {
        var text = typed.Rest;
        if (typed is { IsBare: true, Name: { } name } && List().IsMatch(text.Outline))
        {
            return names.SetItem(Mentions.Canonical(name.Text), NamedValue.Of([ReadList(name, text, names, check)]));
        }

        if (typed is not { IsBare: true, Name: null } || !Declaration.StartsLine(text.Outline) || text.Outline.TrimEnd(';').Contains(';'))
        {
            return null;
        }

        // An earlier declaration of the same name is replaced, so only values and lists are of use here.
        var values = names.RemoveRange(names.Where(pair => pair.Value.Kind == NameKind.Declared && Declaration.StartsLine(pair.Value.Summary)).Select(pair => pair.Key));
        var items = Item().Matches(text.Text).Select(item => item.Value).Where(item => !values.ContainsKey(item));
        var model = new TypedInput(new Prelude(text, values), new NameCheck(PromptState.NoNames, [], null), $"; 0{string.Concat(items.Select(item => $" + {item}"))}").Read(null);
        var declared = Declaration.Of(model).GroupBy(declaration => declaration.Stem).ToList();
        if (new Mentions(text) is var mentions && values.Keys.FirstOrDefault(mentions.Declares) is { } taken)
        {
            throw mentions.PlaceOf(taken)!.Fault($"{taken} is a name already; 'forget {taken}' frees it");
        }

        return names.SetItems(declared.Select(family => KeyValuePair.Create(
            family.Key,
            NamedValue.Of([.. family.Concat(names.GetValueOrDefault(family.Key)?.Declarations ?? []).DistinctBy(declaration => declaration.Name)]))));
    }

    private static Declaration ReadList(Stretch name, Stretch list, NameTable names, NameCheck check)
    {
        var mentions = new Mentions(list);
        if (mentions.Free.FirstOrDefault(names.ContainsKey) is { } used)
        {
            throw mentions.PlaceOf(used)!.Fault("a list at the prompt cannot use names; write the number out");
        }

        new TypedInput(new Prelude(list, PromptState.NoNames, opening: $"let {name.Text} =\n"), check, "; 0").Read(null);
        return new Declaration(Mentions.Canonical(name.Text), $"let {name.Text} = {list.Text.TrimEnd(';')}");
    }

    [GeneratedRegex(@"^\[_*\];?$")]
    private static partial Regex List();

    [GeneratedRegex("""(?<![\w.])(?!(?:param|spin|int|in|abs|min|max|mod)\b)(?:\p{L}\w*|"[^"]*")(?:\[[^\]]*\])*""")]
    private static partial Regex Item();
}
