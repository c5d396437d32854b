using Cascade.Core.Reading;

namespace Cascade.Core.Scheduling;

/// <summary>What plays when, by the calendar and the sun.</summary>
internal sealed class Schedule
{
    /// <summary>Reads <c>location</c> and <c>schedule</c>; null if the show has no rules.</summary>
    public static Schedule? Read(Section show, Kind<string> programme) => show.Has(programme.Form.ToString()) ? new() : null;
}
