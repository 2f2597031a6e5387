namespace PseudoBoolean.Cli;

/// <summary>Writes a file whole or not at all, and never over an input.</summary>
internal static class OutputFile
{
    /// <summary>Refuses paths that cannot or must not be written. Call it before the work, so that none is lost.</summary>
    public static void Check(List<string> paths, IEnumerable<string> inputs)
    {
        var taken = new HashSet<string>();
        foreach (var path in paths)
        {
            Check(path, inputs);
            if (!taken.Add(Resolve(path)))
            {
                throw new InputException($"cannot write {path}: it is named for two outputs");
            }
        }
    }

    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, Terminal.Utf8, 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void Write(string path, Action<Stream> write)
    {
        var target = Resolve(path);

        // A device or a pipe cannot be replaced, only written to.
        var draft = IsDevice(path) || IsDevice(target) ? null : $"{target}.{Environment.ProcessId}.partial";
        using var guard = draft is null ? null : Interruption.DeletesOnExit(draft);
        try
        {
            using (var stream = new FileStream(draft ?? path, FileMode.Create, FileAccess.Write, FileShare.Read | FileShare.Delete))
            {
                write(stream);
            }

            if (draft is not null)
            {
                File.Move(draft, target, overwrite: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot write {path}: {error.Message}");
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private static void Check(string path, IEnumerable<string> inputs)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new InputException($"cannot write '{path}': the name of a file is needed");
        }

        var target = Resolve(path);
        if (inputs.Any(input => input != "-" && File.Exists(input) && Resolve(input) == target))
        {
            throw new InputException($"cannot write {path}: it is the input");
        }

        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new InputException($"cannot write {path}: its folder does not exist");
        }
    }

    private static bool IsDevice(string path) =>
        path.StartsWith("/proc/", StringComparison.Ordinal)
        || (path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal));

    // Follows links in the folders too, so that two ways to one file compare equal.
    private static string Resolve(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : Resolve(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
