using System.Runtime.InteropServices;

namespace MoeaKit.Runner.Terminals;

/// <summary>
/// Ctrl-C and SIGTERM. They end the process at once, unless a command has asked for the chance to wind down.
/// </summary>
internal sealed class Interrupt : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private volatile bool windsDown;

    public Interrupt() =>
        registrations = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
        ];

    /// <summary>From here on the first signal only cancels the token. A second still ends the process.</summary>
    public CancellationToken WindDown()
    {
        windsDown = true;
        return source.Token;
    }

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in registrations)
            registration.Dispose();
    }

    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = true;
        if (windsDown && !source.IsCancellationRequested)
            source.Cancel();
        else
            Environment.Exit(ExitStatus.Interrupted);
    }
}
