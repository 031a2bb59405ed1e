namespace MoeaKit.Native.Boundary;

/// <summary>How a call ended: <c>moeakit_status</c>.</summary>
internal enum Status
{
    Ok,
    BadValue,
    BadType,
    Undefined,
    FileError,
    Canceled,
    ModelFailed,
    OutOfMemory,
    InternalError,
}
