using System.CommandLine;

namespace PseudoBoolean.Cli;

/// <summary>Runs the command that the arguments name, and turns each kind of failure into its message and exit code.</summary>
internal static class Dispatcher
{
    public static int Run(RootCommand commands, string[] arguments, Terminal terminal)
    {
        try
        {
            var code = Invoke(commands, arguments, terminal);
            terminal.Output.Flush();
            return code;
        }
        catch (LimitExceededException error)
        {
            terminal.Fail(error.Message);
            terminal.Note($"--limit {error.Limit.Name}=N changes it");
            return ExitCode.LimitPassed;
        }
        catch (InputException error)
        {
            terminal.Fail(error.Message);
            return ExitCode.BadInput;
        }
        catch (OutOfMemoryException)
        {
            terminal.Fail($"out of memory: the work needs more than the {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20:N0} MB that this process may use");
            return ExitCode.LimitPassed;
        }
        catch (IOException error)
        {
            terminal.Fail($"reading or writing failed: {error.Message}");
            return ExitCode.BadInput;
        }
        catch (Exception error) when (Environment.GetEnvironmentVariable("PBOOL_DEBUG") is null)
        {
            terminal.Fail($"a bug in pbool: {error.GetType().Name}: {error.Message}");
            terminal.Note("set PBOOL_DEBUG=1 to see where");
            return ExitCode.Bug;
        }
    }

    private static int Invoke(RootCommand commands, string[] arguments, Terminal terminal)
    {
        // An argument is the user's text: neither "@file" nor "-xy" has a hidden meaning.
        var parsed = commands.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (parsed.Errors.Count > 0)
        {
            throw UsageError.Of(parsed);
        }

        terminal.InputEncoding = EncodingOption.Read(parsed);
        var overrides = LimitOption.Apply(parsed);
        try
        {
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        finally
        {
            overrides.Reverse();
            overrides.ForEach(scope => scope.Dispose());
        }
    }
}
