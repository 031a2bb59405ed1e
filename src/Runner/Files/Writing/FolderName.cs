using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Files;

/// <summary>
/// A label as one file or folder name that is safe on every system. An ordinary label is its own name.
/// </summary>
internal static partial class FolderName
{
    private const int MaxBytes = 120;

    public static string Of(string label)
    {
        string name = Unsafe().Replace(label, match => Invariant($"%{(int)match.Value[0]:X2}"));
        if (Encoding.UTF8.GetByteCount(name) <= MaxBytes)
            return name;
        string start = string.Concat(name.EnumerateRunes().Take(24));
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(label));
        return $"{start}%{Convert.ToHexString(hash, 0, 8)}";
    }

    // Separators and characters that Windows forbids; a dot or space at either end; the first letter of a Windows
    // device name.
    [GeneratedRegex(
        @"[\x00-\x1f<>:""/\\|?*%]|^[. ]|[. ]$|^(?=(con|prn|aux|nul|com\d|lpt\d) *(\.|$)).",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Unsafe();
}
