using Cascade.Core.Reading;

namespace Cascade.Core.Scheduling;

/// <summary>The <c>when</c> of a rule or a trigger: what the live input must hear.</summary>
internal enum SoundCondition { Silence, Sound }

/// <summary>The <see cref="SoundCondition"/>s of one show, which are errors if it listens to nothing.</summary>
internal sealed class SoundConditions(Diagnostics diagnostics) : IWholeShowCheck
{
    private readonly List<FilePosition> places = [];

    public bool HasInput { get; set; }

    public static SoundConditions Of(SectionReader section) => section.Context.Shared(() => new SoundConditions(section.Diagnostics));

    public static SoundCondition? Read(SectionReader section, string help)
    {
        var when = section.Optional("when", ScalarParsers.Choice<SoundCondition>(), help);
        if (when is not null)
            Of(section).places.Add(when.Place);
        return when?.Value;
    }

    public void Check()
    {
        foreach (FilePosition place in HasInput ? [] : places)
            diagnostics.ReportMissing(place, "'when' needs something to listen to; add it, as in sound: {input: default}");
    }
}
