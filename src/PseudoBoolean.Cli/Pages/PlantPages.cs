using PseudoBoolean.PlantLocation;
using PseudoBoolean.Reports;

namespace PseudoBoolean.Cli;

/// <summary>The pages that the <c>splp</c> commands write for <c>--html</c>. They are kept apart so that other runs do not load their library.</summary>
internal static class PlantPages
{
    public static void Write(string path, Findings findings, string[] inputs, string? warning)
    {
        var page = new PlanPage(findings.Best)
        {
            Subject = SubjectOf(inputs),
            Notes = NotesOf(warning),
            WhatIf = findings.WhatIf,
            Sweep = findings.Sweep,
        };
        OutputFile.WriteText(path, page.WriteTo);
    }

    public static void Write(string path, Walkthrough walkthrough, string[] inputs, string? warning) =>
        OutputFile.WriteText(path, new WalkthroughPage(walkthrough) { Subject = SubjectOf(inputs), Notes = NotesOf(warning) }.WriteTo);

    // A page's reader does not see the terminal.
    private static Phrase[] NotesOf(string? warning) => warning is null ? [] : [Phrase.Of($"Warning: {warning}.")];

    private static string? SubjectOf(string[] inputs) =>
        inputs.Where(input => input != "-").Select(Path.GetFileName).Distinct().ToList() is [_, ..] names ? string.Join(", ", names) : null;
}
