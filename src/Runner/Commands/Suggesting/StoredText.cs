using System.Text;
using System.Text.Unicode;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Commands;

/// <summary>
/// A file's text in a form that turns back into the very same bytes. Unless it is UTF-16 or UTF-32, each character
/// stands for one byte, so text in a code page that is not known survives too.
/// </summary>
internal sealed class StoredText
{
    private readonly byte[] mark;
    private readonly Encoding carrier;
    private readonly Encoding encoding;

    public StoredText(byte[] bytes)
    {
        Encoding? wide = DecodedText.WideEncodingOf(bytes);
        carrier = wide ?? Encoding.Latin1;
        ReadOnlySpan<byte> preamble = (wide ?? Encoding.UTF8).Preamble;
        mark = bytes.AsSpan().StartsWith(preamble) ? preamble.ToArray() : [];
        bool isUtf8 = mark.Length > 0 || Utf8.IsValid(bytes);
        encoding = wide ?? (isUtf8 ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
        Text = carrier.GetString(bytes.AsSpan(mark.Length));
    }

    public string Text { get; }

    /// <summary>New text in the form of <see cref="Text"/>.</summary>
    public string Encode(string text, Place file)
    {
        byte[] bytes = encoding.GetBytes(text);
        if (encoding.GetString(bytes) == text)
            return carrier.GetString(bytes);
        throw file.Error($"its encoding cannot hold {InputException.Quote(text)}. Save it as CSV in UTF-8.");
    }

    public byte[] BytesOf(string text) => [.. mark, .. carrier.GetBytes(text)];
}
