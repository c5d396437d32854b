using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Shaders;

/// <summary>A compiled shader: what all pixels share is worked out once a frame, and the rest by generated vector code.</summary>
internal sealed class CompiledShader
{
    private const int TimeSlot = 0, CountSlot = 1;

    private readonly double[] shared;
    private readonly (NumberInput Input, int Slot)[] inputs;
    private readonly Step[] steps;
    private readonly ShaderPainter inFloats, inDoubles;
    private readonly bool readsTime;
    private ShaderPainter paint;

    public CompiledShader(ShaderValue colour)
    {
        ShaderTerm[] results = [.. colour.Terms.Select(channel => CompoundFunctions.Saturate(channel))];
        List<ShaderTerm> terms = ShaderTerm.InOrder(results);
        ShaderTerm[] varying = [.. terms.Where(term => term.Varies)];
        if (varying.Length > Limits.ShaderSteps)
            throw new BadInputException($"this shader takes more than {Limits.ShaderSteps:N0} steps for a pixel; split it into layers");

        ShaderTerm[] same = [.. new[] { ShaderTerm.Time, ShaderTerm.Count }.Union(terms.Where(term => !term.Varies))];
        Dictionary<ShaderTerm, int> slots = same.Index().ToDictionary(slot => slot.Item, slot => slot.Index);
        shared = [.. same.Select(term => term.Constant ?? 0)];
        inputs = [.. same.Where(term => term.Input is not null).Select(term => (term.Input!, slots[term]))];
        steps =
        [
            .. from term in same
               where term.Operation is not null
               let operands = term.Operands.Select(operand => slots[operand]).ToArray()
               select new Step(
                   term.Operation!.Once!, operands[0], operands.ElementAtOrDefault(1), operands.ElementAtOrDefault(2), slots[term]),
        ];
        inFloats = ShaderIlEmitter.Emit(varying, results, slots, useDoubles: false);
        paint = inFloats;
        inDoubles = varying.Any(ShaderIlEmitter.GainsByDoubles)
            ? ShaderIlEmitter.Emit(varying, results, slots, useDoubles: true)
            : inFloats;
        readsTime = terms.Contains(ShaderTerm.Time);
        WearsOut = terms.Any(LargeTimePrecision.WearsOut);
    }

    /// <summary>Whether it will look worse after days than it does at first.</summary>
    public bool WearsOut { get; }

    /// <summary>Whether the last <see cref="Prepare"/> has changed anything that the code reads.</summary>
    public bool HasChanged { get; private set; }

    public void Prepare(in FrameContext frame, double seconds, int pixels)
    {
        HasChanged = readsTime && seconds != shared[TimeSlot];
        shared[TimeSlot] = seconds;
        shared[CountSlot] = pixels;
        foreach (var (input, slot) in inputs)
        {
            double value = input.Read(frame);
            HasChanged |= value != shared[slot];
            shared[slot] = value;
        }
        paint = Math.Abs(seconds) < LargeTimePrecision.FloatSeconds ? inFloats : inDoubles;
        foreach (Step step in steps)
            shared[step.Result] = step.Once(shared[step.A], shared[step.B], shared[step.C]);
    }

    public void Paint(PixelBlock block, Palette palette) => paint(block, shared, palette);

    /// <summary>An operation, and the slots of its operands and its result.</summary>
    private readonly record struct Step(Func<double, double, double, double> Once, int A, int B, int C, int Result);
}
