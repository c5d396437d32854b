using Cascade.Core.Outputs;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Drivers;

/// <summary>Something that <c>doctor</c> found. <c>Kind</c> is one word for programs; <c>Message</c> says how to fix it.</summary>
internal sealed record DoctorFinding(string Output, string Kind, string Message)
{
    /// <summary>The row of an open or shorted TM2675 LED, from 1.</summary>
    public int? Sw { get; init; }

    /// <summary>Its column, from 1.</summary>
    public int? Cs { get; init; }

    /// <summary>The path of the device, if the finding is that it does not exist.</summary>
    internal string? MissingDevice { get; private init; }

    /// <summary>The finding for a device that could not be opened or used.</summary>
    public static DoctorFinding Unreachable(Output output, IOException error) =>
        new(output.Name, KindOf(error.InnerException), error.Message)
        {
            MissingDevice = (error.InnerException as FileNotFoundException)?.FileName,
        };

    private static string KindOf(Exception? cause) => cause switch
    {
        FileNotFoundException or DirectoryNotFoundException => "disabled",
        UnauthorizedAccessException => "permission",
        PlatformNotSupportedException => "platform",
        _ => DeviceLocks.IsHeldElsewhere(cause) ? "busy" : "device",
    };
}
