using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using MoeaKit.Core;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// A process and all that it starts, tied to the life of this one. On Windows they are a job object. Elsewhere they are
/// a process group, which a <see cref="ProcessGuard"/> kills if this process cannot.
/// </summary>
internal sealed class ProcessFamily : IDisposable
{
    private const int Sigkill = 9;
    private const int EndedBySigint = 130;
    private const int EndedBySigterm = 143;
    private const int EndedByWindowsCtrlC = unchecked((int)0xC000013A);

    private readonly Lock gate = new();
    private readonly ProcessGuard guard;
    private readonly SafeFileHandle? job;
    private bool isKilled;

    /// <exception cref="EvaluationException">The program cannot be started.</exception>
    public ProcessFamily(SimulatorCommand command, ProcessGuard guard)
    {
        this.guard = guard;
        try
        {
            Head = guard.Start([command.Program, .. command.Arguments], command.Folder);
        }
        catch (Win32Exception error)
        {
            throw new EvaluationException($"The program could not be started. {error.Message}");
        }
        if (OperatingSystem.IsWindows())
            job = WindowsJob.Holding(Head);
    }

    /// <summary>The process that the command started, with all three streams redirected.</summary>
    public Process Head { get; }

    /// <summary>
    /// Throws if a program's bad end came of an interrupt, which is no fault of its design. A terminal or a scheduler
    /// signals every process in no fixed order, so the signal may take a moment more to reach this one.
    /// </summary>
    public static void ThrowIfInterrupted(int? status, CancellationToken cancellation)
    {
        bool sharesTerminal = OwnSession.Launcher.Count == 0;
        if (status is EndedBySigint or EndedBySigterm or EndedByWindowsCtrlC)
            cancellation.WaitHandle.WaitOne(2000);
        else if (sharesTerminal)
            cancellation.WaitHandle.WaitOne(100);
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>May be called from any thread, any number of times.</summary>
    public void Kill()
    {
        lock (gate)
        {
            if (isKilled)
                return;
            isKilled = true;
            try
            {
                if (!Head.HasExited)
                    Head.Kill(entireProcessTree: true);
            }
            catch (Exception error) when (error is AggregateException or Win32Exception)
            {
                // One that runs as another user cannot be killed. Closing its input is all that is left.
            }
            if (job is null)
                _ = SendSignal(-Head.Id, Sigkill);
            else
                job.Dispose();
            guard.Release(Head);
        }
    }

    public void Dispose()
    {
        Kill();
        Head.Dispose();
    }

    /// <summary>A negative id names a process group.</summary>
    [DllImport("libc", EntryPoint = "kill")]
    private static extern int SendSignal(int id, int signal);

    private static class WindowsJob
    {
        private const int ExtendedLimitInformation = 9;
        private const int LimitFlagsOffset = 16;
        private const int KillOnJobClose = 0x2000;

        /// <summary>
        /// Closing the handle kills the process and its descendants. If Windows refuses the job, closing it does
        /// nothing.
        /// </summary>
        public static SafeFileHandle Holding(Process process)
        {
            SafeFileHandle job = CreateJobObjectW(0, 0);
            byte[] limits = new byte[Environment.Is64BitProcess ? 144 : 112];
            BitConverter.TryWriteBytes(limits.AsSpan(LimitFlagsOffset), KillOnJobClose);
            _ =
                SetInformationJobObject(job, ExtendedLimitInformation, limits, limits.Length)
                && AssignProcessToJobObject(job, process.SafeHandle);
            return job;
        }

        [DllImport("kernel32")]
        private static extern SafeFileHandle CreateJobObjectW(nint attributes, nint name);

        [DllImport("kernel32")]
        private static extern bool SetInformationJobObject(
            SafeFileHandle job,
            int kind,
            byte[] information,
            int length
        );

        [DllImport("kernel32")]
        private static extern bool AssignProcessToJobObject(SafeFileHandle job, SafeProcessHandle process);
    }
}
