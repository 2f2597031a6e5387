using System.Runtime.InteropServices;
using System.Text;

namespace PseudoBoolean.Cli;

/// <summary>The streams that a command talks through, so that tests can run it in their own process.</summary>
internal sealed class Terminal(Func<Stream> openInput, TextWriter output, TextWriter error)
{
    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Results.</summary>
    public TextWriter Output => output;

    /// <summary>Warnings, errors and progress.</summary>
    public TextWriter Error => error;

    /// <summary>Whether a person reads <see cref="Output"/> as it comes.</summary>
    public bool OutputIsScreen { get; init; }

    /// <summary>Whether <see cref="Error"/> can show progress.</summary>
    public bool ErrorIsScreen { get; init; }

    /// <summary>The encoding that the user has given for the inputs, or null.</summary>
    public Encoding? InputEncoding { get; set; }

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8;
        }

        return new Terminal(
            Console.OpenStandardInput,
            new StreamWriter(Console.OpenStandardOutput(), Utf8, 1 << 16) { NewLine = "\n" },
            new StreamWriter(Console.OpenStandardError(), Utf8) { NewLine = "\n", AutoFlush = true })
        {
            OutputIsScreen = !Console.IsOutputRedirected,
            ErrorIsScreen = !Console.IsErrorRedirected,
        };
    }

    /// <summary>Runs work that can stop early with an answer. The first Ctrl-C or SIGTERM asks it to; a second ends the process.</summary>
    public static T Interruptibly<T>(Func<CancellationToken, T> work)
    {
        // Not disposed: a signal may still be on its way when the work returns.
        var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        return work(stop.Token);

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }
    }

    /// <summary>Reads a file, or standard input for <c>-</c>.</summary>
    public SourceBytes ReadBytes(string path) => path == "-" ? SourceBytes.FromStream(openInput(), "standard input") : SourceBytes.FromFile(path);

    /// <summary>Reads as text, and says so if the encoding is a guess.</summary>
    public SourceText Read(string path)
    {
        var source = ReadBytes(path).ToText(InputEncoding);
        if (source.Note is { } note)
        {
            Note(note);
        }

        return source;
    }

    /// <summary>Control characters, line separators, and the marks that reorder the rest of a line.</summary>
    public static bool IsUnsafe(char letter) => char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    public void Warn(string message) => Tell("warning", message);

    public void Note(string message) => Tell("note", message);

    public void Fail(string message) => Tell("error", message);

    // Messages quote the user's text, whose control characters must not reach a terminal.
    private void Tell(string kind, string message)
    {
        try
        {
            error.WriteLine($"{kind}: {string.Concat(message.Select(letter => IsUnsafe(letter) && letter != '\n' ? '\uFFFD' : letter))}");
        }
        catch (IOException)
        {
            // There is nowhere left to say it; the exit code still does.
        }
    }
}
