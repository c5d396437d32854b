using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Cascade.Outputs.Hardware;

/// <summary>Makes one request of a device's driver. It returns the driver's result, or minus the errno.</summary>
internal delegate int DeviceRequest(uint request, Span<byte> argument);

/// <summary>ioctl(2), for the devices that System.Device.Gpio does not reach.</summary>
internal static partial class Ioctl
{
    public static DeviceRequest On(SafeFileHandle device) =>
        (request, argument) => Call(device, request, argument) is >= 0 and var result ? result : -Marshal.GetLastPInvokeError();

    [LibraryImport("libc", EntryPoint = "ioctl", SetLastError = true)]
    private static partial int Call(SafeFileHandle device, nuint request, Span<byte> argument);
}
