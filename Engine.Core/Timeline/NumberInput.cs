using Cascade.Core.Sound.Signals;
using Cascade.Core.Variables;

namespace Cascade.Core.Timeline;

/// <summary>A number that comes with each frame, always from <c>Min</c> to <c>Max</c>.</summary>
internal abstract record NumberInput(double Min, double Max)
{
    public abstract double Read(in FrameContext frame);
}

internal sealed record VariableInput(NumberVariable Variable) : NumberInput(Variable.Min, Variable.Max)
{
    public override double Read(in FrameContext frame) => frame.ValueOf(Variable).Number;
}

internal sealed record SoundSignalInput(SoundSignal Signal) : NumberInput(0, 1)
{
    public override double Read(in FrameContext frame) => frame.Sound[Signal];
}
