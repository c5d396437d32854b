using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Diagnosis;

/// <summary>Has outputs examined. One that cannot be reached is a finding, so that the others are still looked at.</summary>
internal static class Doctor
{
    public static IReadOnlyList<DoctorFinding> Examine(Output output, Show show, HardwareDriverFactory devices)
    {
        List<DoctorFinding> findings = [];
        try
        {
            // One by one, to keep what was found before a failure.
            foreach (DoctorFinding finding in ((DeviceLink)output.Link).Examine(output, show, devices))
                findings.Add(finding);
        }
        catch (IOException error)
        {
            findings.Add(Unreachable(output, error));
        }
        return findings;
    }

    /// <summary>The finding for a device that could not be opened or used.</summary>
    public static DoctorFinding Unreachable(Output output, IOException error) => new(output.Name, error.InnerException switch
    {
        FileNotFoundException or DirectoryNotFoundException => "disabled",
        UnauthorizedAccessException => "permission",
        PlatformNotSupportedException => "platform",
        var cause => DeviceLocks.IsHeldElsewhere(cause) ? "busy" : "device",
    }, error.Message);
}
