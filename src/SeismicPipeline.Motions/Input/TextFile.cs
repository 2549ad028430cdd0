using System.Text;
using System.Text.Unicode;

namespace SeismicPipeline.Motions;

/// <summary>The one place where users' files become text, whatever program saved them. Lines end in '\n' afterwards.</summary>
internal static class TextFile
{
    private const int Sniffed = 4096;

    /// <param name="namedAt">Where the user named the file, for the message if it is missing.</param>
    public static string Read(string path, long limit = InputLimits.FileBytes, Place? namedAt = null) =>
        Decode(ReadBytes(path, limit, namedAt), path);

    public static byte[] ReadBytes(string path, long limit = InputLimits.FileBytes, Place? namedAt = null)
    {
        try
        {
            using var stream = File.OpenRead(path);
            return ReadBytes(stream, stream.CanSeek ? stream.Length : 0, path, limit);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var (cause, remedy) =
                Directory.Exists(path) ? ("is a folder, not a file.", "Name a file in it.")
                : !File.Exists(path) ? ("does not exist.", TildeAdvice(path) ?? "Check the spelling, and the folder that the path starts from.")
                : ($"cannot be read: {e.Message}", "Check its permissions, and close any program that holds it open.");
            throw namedAt is { } place
                ? new InputException(place, $"{path} {cause}", remedy)
                : new InputException(new Place(path), cause, remedy);
        }
    }

    /// <summary>The remedy for a missing path with a <c>~</c> in it, which only a shell takes for the home folder.</summary>
    public static string? TildeAdvice(string path) =>
        path.Split('/', '\\').Contains("~") ? "Write your home folder in full: `~` does not stand for it here." : null;

    /// <summary>Reads to the end, but never past the limit: a pipe has no length and an archive may misstate one.</summary>
    public static byte[] ReadBytes(Stream stream, long statedLength, string name, long limit)
    {
        if (statedLength > limit)
        {
            throw InputLimits.TooLarge(name, limit);
        }

        byte[] bytes = new byte[statedLength];
        int count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        for (int next; count == bytes.Length && (next = stream.ReadByte()) >= 0;)
        {
            if (count >= limit)
            {
                throw InputLimits.TooLarge(name, limit);
            }

            Array.Resize(ref bytes, (int)Math.Min(limit, (2L * count) + Sniffed));
            bytes[count++] = (byte)next;
            count += stream.ReadAtLeast(bytes.AsSpan(count), bytes.Length - count, throwOnEndOfStream: false);
        }

        Array.Resize(ref bytes, count);
        return bytes;
    }

    public static string Decode(ReadOnlySpan<byte> bytes, string name) =>
        TryDecode(bytes) ?? throw new InputException(new Place(name), "is not a text file.", "Save it as plain text, best in UTF-8.");

    /// <summary>The text, or null if the bytes are not text.</summary>
    public static string? TryDecode(ReadOnlySpan<byte> bytes)
    {
        var start = Characters(bytes[..Math.Min(bytes.Length, Sniffed)]).AsSpan();
        int controls = 0;
        foreach (char c in start)
        {
            controls += c < ' ' && !char.IsWhiteSpace(c) && c != '\u001A' ? 1 : 0;
        }

        // CR CR LF is what a CRLF file becomes when it is converted a second time.
        return controls * 20 > start.Length ? null : Characters(bytes)
            .Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
            .Replace("\n\u001A", "\n", StringComparison.Ordinal).Replace('\u001A', ' ').Replace('\u00A0', ' ');
    }

    private static string Characters(ReadOnlySpan<byte> bytes)
    {
        string text = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, not 0, 0, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, 0, 0, 0, not 0, ..] =>
                new UTF32Encoding(bigEndian: true, byteOrderMark: true).GetString(bytes),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : Utf8WithLegacyBytes(bytes),
        };

        // DOS ends a file with Ctrl-Z, and some loggers fill the last block with zeros.
        return text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
    }

    /// <summary>Legacy code pages agree on digits, signs and keywords, so taking Windows-1252 can only change a letter in a name.</summary>
    private static string Utf8WithLegacyBytes(ReadOnlySpan<byte> bytes)
    {
        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        char[] text = new char[bytes.Length];
        int length = 0;
        while (!bytes.IsEmpty)
        {
            Utf8.ToUtf16(bytes, text.AsSpan(length), out int read, out int written, replaceInvalidSequences: false);
            int stray = Math.Min(1, bytes.Length - read);
            length += written + legacy.GetChars(bytes.Slice(read, stray), text.AsSpan(length + written));
            bytes = bytes[(read + stray)..];
        }

        return new string(text, 0, length);
    }
}
