using System.Runtime.InteropServices;
using MoeaKit.Native.Boundary;

namespace MoeaKit.Native;

/// <summary>Errors, handles and cancellation. Each function's contract is in moeakit.h.</summary>
internal static unsafe class LibraryExports
{
    [UnmanagedCallersOnly(EntryPoint = "moeakit_last_error")]
    public static byte* LastError()
    {
        byte* text = null;
        Call.Guarded(() => text = Loan.Of(Call.LastError));
        return text;
    }

    [UnmanagedCallersOnly(EntryPoint = "moeakit_x86_level")]
    public static int X86Level() => Processor.Level();

    [UnmanagedCallersOnly(EntryPoint = "moeakit_new_token")]
    public static Status NewToken(long* token) =>
        Call.Guarded(() => Caller.Reference(token, "token") = Handles.Add(new CancellationTokenSource()));

    [UnmanagedCallersOnly(EntryPoint = "moeakit_cancel")]
    public static Status Cancel(long token) =>
        Call.Guarded(() => Handles.Get<CancellationTokenSource>(token, "token").Cancel());

    [UnmanagedCallersOnly(EntryPoint = "moeakit_free")]
    public static Status Free(long handle) => Call.Guarded(() => Handles.Free(handle));
}
