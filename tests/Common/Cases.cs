using FsCheck;
using FsCheck.Fluent;

namespace PseudoBoolean.Testing;

internal static class Cases
{
    /// <summary>Checks the same random cases on every run, for a test that has its own generator or counts what happened in them.</summary>
    public static void ForAll<T>(Gen<T> cases, Action<T> check, int count = 200) =>
        Prop.ForAll(cases.ToArbitrary(), check).Check(Config.QuickThrowOnFailure.WithReplay(1987, 7).WithMaxTest(count).WithQuietOnSuccess(true));
}
