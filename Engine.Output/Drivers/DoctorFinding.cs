using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Drivers;

/// <summary>Something that <c>doctor</c> found. <c>Kind</c> is one word for programs; <c>Message</c> says how to mend it.</summary>
internal sealed record DoctorFinding(string Output, string Kind, string Message)
{
    /// <summary>The row of an open or shorted TM2675 LED, from 1.</summary>
    public int? Sw { get; init; }

    /// <summary>Its column, from 1.</summary>
    public int? Cs { get; init; }
}
