using System.ComponentModel;
using System.Diagnostics;

namespace MoeaKit.Benchmarks.Contenders;

/// <summary>Compiles a driver that makes a peer program of the system's pagmo.</summary>
internal static class PagmoDriver
{
    /// <summary>The program or, with a note, null where g++ or pagmo is missing.</summary>
    public static PeerProgram? Compile(string scratch, string driver = "pagmo_peer")
    {
        string source = Path.Combine(AppContext.BaseDirectory, "Contenders", $"{driver}.cpp");
        string program = Path.Combine(scratch, driver);
        string reason;
        try
        {
            ProcessStartInfo start = new(
                "g++",
                ["-O2", "-std=c++17", source, "-o", program, "-lpagmo", "-lboost_serialization"]
            )
            {
                RedirectStandardError = true,
            };
            using Process compiler = Process.Start(start)!;
            reason = compiler.StandardError.ReadToEnd().Split('\n')[0];
            compiler.WaitForExit();
            if (compiler.ExitCode == 0)
                return new PeerProgram("pagmo", program, scratch);
        }
        catch (Win32Exception)
        {
            reason = "g++ was not found";
        }

        Console.Error.WriteLine($"note: pagmo is skipped ({reason}). On Debian, install g++ and libpagmo-dev.");
        return null;
    }
}
