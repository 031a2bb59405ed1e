using System.IO.Compression;
using System.Text;

namespace MoeaKit.Runner.Reporting;

/// <summary>A PDF file of one page (ISO 32000-1, section 7.5). It has no date, so its bytes repeat.</summary>
internal static class PdfFile
{
    /// <param name="width">In points.</param>
    /// <param name="height">In points.</param>
    /// <param name="resources">The entries of the page's dictionary of resources.</param>
    /// <param name="content">The operators that draw it.</param>
    public static byte[] Of(double width, double height, string resources, string content)
    {
        string stream = Compressed(content);
        string box = Invariant($"[0 0 {width:0.##} {height:0.##}]");
        string[] objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            $"<< /Type /Page /Parent 2 0 R /MediaBox {box} /Resources << {resources} >> /Contents 4 0 R >>",
            Invariant($"<< /Length {stream.Length} /Filter /FlateDecode >>\nstream\n{stream}\nendstream"),
        ];

        // Each character stands for a byte, so a length is an offset. The comment marks the file as binary.
        var file = new StringBuilder("%PDF-1.4\n%\u00E2\u00E3\u00CF\u00D3\n");
        var offsets = new StringBuilder("0000000000 65535 f \n");
        foreach ((int index, string body) in objects.Index())
        {
            offsets.Append(Invariant($"{file.Length:D10} 00000 n \n"));
            file.Append(Invariant($"{index + 1} 0 obj\n{body}\nendobj\n"));
        }
        int tableOffset = file.Length;
        int size = objects.Length + 1;
        file.Append(Invariant($"xref\n0 {size}\n{offsets}"));
        file.Append(Invariant($"trailer\n<< /Size {size} /Root 1 0 R >>\nstartxref\n{tableOffset}\n%%EOF\n"));
        return Encoding.Latin1.GetBytes(file.ToString());
    }

    private static string Compressed(string content)
    {
        using var bytes = new MemoryStream();
        using (var zlib = new ZLibStream(bytes, CompressionLevel.Fastest))
            zlib.Write(Encoding.ASCII.GetBytes(content));
        return Encoding.Latin1.GetString(bytes.ToArray());
    }
}
