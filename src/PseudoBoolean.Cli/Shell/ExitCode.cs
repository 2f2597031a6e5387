namespace PseudoBoolean.Cli;

internal static class ExitCode
{
    public const int Answered = 0;
    public const int No = 1;
    public const int BadInput = 2;
    public const int LimitPassed = 3;

    /// <summary>A fault of this program: EX_SOFTWARE of sysexits.h.</summary>
    public const int Bug = 70;
}
