using System.CommandLine;

namespace PseudoBoolean.Cli;

/// <summary><c>pbool splp</c>: the commands for the simple plant location problem.</summary>
internal static class SplpCommand
{
    public static Command Create(Terminal terminal) => new("splp", "Plant location: which sites to open, and who serves whom")
    {
        new SplpSolveCommand(terminal).Command,
        new SplpDeriveCommand(terminal).Command,
        new SplpExportCommand(terminal).Command,
        new SplpAnalyzeCommand(terminal).Command,
        new SplpCheckCommand(terminal).Command,
        new SplpGenerateCommand(terminal).Command,
    };
}
