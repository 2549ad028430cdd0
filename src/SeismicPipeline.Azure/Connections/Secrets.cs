using System.Text.RegularExpressions;

namespace SeismicPipeline.Azure;

internal static partial class Secrets
{
    private const int MaxLength = 1000;

    /// <summary>Someone else's error text as one short line without keys, signatures or tokens, fit for a log or a result.</summary>
    public static string Redact(string text)
    {
        string plain = Controls().Replace(Credentials().Replace(text, "$1[redacted]"), " ").Trim();
        return plain.Length > MaxLength ? plain[..MaxLength] + "..." : plain;
    }

    [GeneratedRegex(
        """(\b(?:AccountKey|SharedAccessKey|SharedAccessSignature|sig|client_secret)=|\bBearer |\bSharedKey )[^;&\s"']+""", RegexOptions.IgnoreCase)]
    private static partial Regex Credentials();

    [GeneratedRegex(@"\p{Cc}+")]
    private static partial Regex Controls();
}
