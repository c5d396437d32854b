using Cascade.Core.Reading;

namespace Cascade.Effects.Live;

/// <summary>The show's <c>inputs</c>.</summary>
internal sealed class Inputs
{
    public static Inputs? Read(Section show) => show.Has("inputs") ? new() : null;
}
