using System.Runtime.CompilerServices;

namespace PseudoBoolean.Testing;

internal static class Snapshots
{
    [ModuleInitializer]
    public static void Configure()
    {
        UseProjectRelativeDirectory("Snapshots");
        DiffEngine.DiffRunner.Disabled = true;
    }
}
