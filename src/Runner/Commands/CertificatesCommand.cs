using System.CommandLine;
using MoeaKit.Runner.Running;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class CertificatesCommand : Command
{
    private readonly Argument<string> folder = new("DIR") { Description = "The folder to make them in." };
    private readonly Option<string> days = Flags.Value("--days", "N", "How long they are valid. By default, 730.");

    public CertificatesCommand(Terminal terminal)
        : base(
            "certificates",
            "Make the certificates that a cluster needs beyond loopback.\nExample: moeakit certificates certs"
        )
    {
        Add(folder);
        Add(days);
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            Credentials.Create(path, TimeSpan.FromDays(parsed.Get<int>(days, min: 1, max: 36_500) ?? 730));
            terminal.Note(
                $"Copy {path} to each machine by a safe way, and give 'run' and 'worker' --tls {path}. "
                    + "Whoever has it can join, so keep it secret."
            );
        });
    }
}
