using FsCheck.Xunit;

namespace PseudoBoolean.Testing;

/// <summary>An FsCheck property that draws the same cases on every run.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SeededAttribute : PropertyAttribute
{
    public SeededAttribute()
    {
        Replay = "(1987,7)";
        MaxTest = 200;
        QuietOnSuccess = true;
    }
}
