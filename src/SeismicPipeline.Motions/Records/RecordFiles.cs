using System.IO.Compression;
using Microsoft.Extensions.FileSystemGlobbing;

namespace SeismicPipeline.Motions;

/// <summary>Turns a file, folder, glob or zip into files in memory. Nothing is ever unpacked to disk.</summary>
internal static class RecordFiles
{
    private const string PeerReport = "_SearchResults.csv";

    /// <summary>
    /// The files in a fixed order, each loaded only when it is reached, with any PEER report that lies beside them.
    /// A path that leads nowhere is refused at once.
    /// </summary>
    /// <param name="folder">Where a relative path starts.</param>
    public static IEnumerable<FoundFile> Find(string path, string folder, Place place)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(place, "the path of a record is empty or invalid.", "Name a file, a folder, a glob or a zip.");
        }

        // A study written on Windows must run elsewhere too.
        path = Path.Exists(Path.Combine(folder, path)) && !OperatingSystem.IsWindows() ? path : path.Replace('\\', '/');
        string full = Path.Combine(folder, path);
        bool named = File.Exists(full);
        List<string> paths = named ? [path] : Directory.Exists(full) ? Match(path, "**/*", folder) : Glob(path, folder);
        if (paths.Count == 0)
        {
            throw new InputException(
                place,
                Directory.Exists(full) ? $"the folder {path} holds no files." : $"there is no file or folder {path}.",
                TextFile.TildeAdvice(path)
                    ?? $"Check the spelling. A relative path starts from {Path.GetFullPath(folder.Length == 0 ? "." : folder)}.");
        }

        var reports = paths.Select(found => found[..(found.LastIndexOf('/') + 1)] + PeerReport).Distinct().Except(paths)
            .Where(report => File.Exists(Path.Combine(folder, report)));
        return paths.SelectMany(found => Open(found, Path.Combine(folder, found), named))
            .Concat(reports.Select(report => Load(report, false, () => TextFile.ReadBytes(Path.Combine(folder, report)))));
    }

    private static List<string> Glob(string path, string folder)
    {
        int wildcard = path.IndexOfAny(['*', '?']);
        string root = path[..(path.LastIndexOf('/', Math.Max(wildcard, 0)) + 1)];
        return wildcard >= 0 && Directory.Exists(Path.Combine(folder, root, ".")) ? Match(root, path[root.Length..], folder) : [];
    }

    private static List<string> Match(string root, string pattern, string folder)
    {
        string start = Path.GetFullPath(Path.Combine(folder, root, "."));
        int depth = pattern.Contains("**", StringComparison.Ordinal) ? int.MaxValue : pattern.Count(c => c == '/');
        var files = Walk(new DirectoryInfo(start), start, depth, []).Select(file => Path.GetRelativePath(start, file).Replace('\\', '/'));
        if (pattern != "**/*")
        {
            // The matcher knows * and ** only, so ? is widened for it and then checked on the whole path.
            var matcher = new Matcher().AddInclude(pattern.Replace('?', '*'));
            string simple = pattern.Replace("**/", "*", StringComparison.Ordinal);
            files = files.Where(
                file => matcher.Match(file).HasMatches && System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(simple, file));
        }

        string prefix = root.Length == 0 || root.EndsWith('/') ? root : root + "/";
        return [.. files.Order(StringComparer.Ordinal).Select(file => prefix + file)];
    }

    /// <summary>Links are followed, each folder once, so a link back to a parent ends.</summary>
    /// <param name="target">The folder's path with the links that led to it resolved.</param>
    private static IEnumerable<string> Walk(DirectoryInfo folder, string target, int depth, HashSet<string> seen)
    {
        if (depth < 0 || !seen.Add(Path.TrimEndingDirectorySeparator(target)))
        {
            return [];
        }

        return folder.EnumerateFileSystemInfos().Where(entry => !IsClutter(entry.Name)).OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .SelectMany(entry => entry is DirectoryInfo inner
                ? Walk(inner, Path.GetFullPath(inner.LinkTarget ?? inner.Name, target), depth - 1, seen)
                : [entry.FullName]);
    }

    /// <summary>Hidden files, macOS's resource forks and Office's lock files.</summary>
    private static bool IsClutter(string name) => name is ['.', not '.', ..] or ['~', '$', ..] or "__MACOSX";

    private static IEnumerable<FoundFile> Open(string name, string path, bool named)
    {
        // A pipe or a device in a folder has no length, and reading it might never end.
        var file = new FileInfo(path);
        if ((file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)) is FileInfo { Exists: true, Length: 0 }
            && !named)
        {
            return [new FoundFile(name, [])];
        }

        return IsZip(file) ? Unzip(name, path) : [Load(name, named, () => TextFile.ReadBytes(path))];
    }

    private static bool IsZip(FileInfo file)
    {
        if (file.Extension.Equals(".zip", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        // Workbooks and documents are zips too, so by content alone only a file that lost its extension counts.
        using var stream = file is { Extension: "", Exists: true, Length: > 4 } ? file.OpenRead() : Stream.Null;
        return stream.ReadByte() == 'P' && stream.ReadByte() == 'K' && stream.ReadByte() == 3;
    }

    private static IEnumerable<FoundFile> Unzip(string name, string path)
    {
        ZipArchive? opened = null;
        var whole = Load(name, named: true, () =>
        {
            opened = ZipFile.OpenRead(path);
            CheckSize(opened, name);
            return [];
        });
        using var archive = opened;
        if (whole.Fault is not null)
        {
            yield return whole;
            yield break;
        }

        foreach (var entry in archive!.Entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            string member = entry.FullName.Replace('\\', '/');
            if (!member.EndsWith('/') && !member.Split('/').Any(IsClutter))
            {
                yield return Load($"{name}/{member}", named: false, () => Unpack(entry, $"{name}/{member}"));
            }
        }
    }

    private static void CheckSize(ZipArchive archive, string name)
    {
        if (archive.Entries.Count > InputLimits.ArchiveEntries)
        {
            throw new InputException(new Place(name), $"holds more than the limit of {InputLimits.ArchiveEntries:N0} files.", "Split it.");
        }

        // Records pack to about a quarter. A far higher ratio is no set of records, however small each member is.
        double unpacked = archive.Entries.Sum(entry => (double)entry.Length);
        double packed = archive.Entries.Sum(entry => (double)entry.CompressedLength);
        long limit = (long)Math.Clamp(InputLimits.PackingRatio * packed, InputLimits.FileBytes, InputLimits.UnpackedBytes);
        if (unpacked > limit)
        {
            throw new InputException(
                new Place(name),
                $"would unpack to {unpacked / InputLimits.Megabyte:N0} MB, "
                    + $"above the limit of {limit / InputLimits.Megabyte:N0} MB for a zip of its size.",
                "Check that this is the right file; if it is, unpack it and name the folder.");
        }
    }

    private static byte[] Unpack(ZipArchiveEntry entry, string name)
    {
        if (entry.IsEncrypted || entry.Name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
        {
            string cause = entry.IsEncrypted ? "is encrypted." : "is a zip inside a zip.";
            throw new InputException(new Place(name), cause, "Unpack it and name the folder.");
        }

        using var stream = entry.Open();
        byte[] bytes = TextFile.ReadBytes(stream, entry.Length, name, InputLimits.FileBytes);

        // ZipArchive does not check this, and a damaged digit would pass for a sample.
        return System.IO.Hashing.Crc32.HashToUInt32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException("its checksum is wrong.");
    }

    private static FoundFile Load(string name, bool named, Func<byte[]> read)
    {
        try
        {
            return new FoundFile(name, read(), named);
        }
        catch (InputException e)
        {
            return new FoundFile(name, [], named, e.Message);
        }
        catch (Exception e) when (e is InvalidDataException or IOException or UnauthorizedAccessException or NotSupportedException
            or ArgumentException)
        {
            return new FoundFile(name, [], named, $"{name}: cannot be unpacked: {e.Message}\nDownload or pack the zip again.");
        }
    }
}
