using System.Reflection;
using System.Reflection.Emit;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Shaders;

internal delegate void ShaderPainter(PixelBlock block, double[] shared, Palette palette);

/// <summary>Writes the loop that an effect would have: one local and one call for each term, which the JIT then inlines.</summary>
internal sealed class ShaderIlEmitter
{
    private static readonly MethodInfo
        AllFloats = ((Delegate)All).Method,
        AllDoubles = ((Delegate)Doubles.All).Method,
        Widen = ((Delegate)Doubles.Widen).Method,
        Narrow = ((Delegate)Doubles.Narrow).Method,
        Paint = ((Delegate)ShaderKernels.Paint).Method;

    private readonly DynamicMethod method =
        new("Shader", null, [typeof(PixelBlock), typeof(double[]), typeof(Palette)], typeof(ShaderIlEmitter).Module, skipVisibility: true);

    private readonly Dictionary<ShaderTerm, LocalBuilder> locals = [];
    private readonly IReadOnlyDictionary<ShaderTerm, int> slots;
    private readonly ILGenerator il;
    private readonly LocalBuilder pixels;

    private ShaderIlEmitter(IReadOnlyDictionary<ShaderTerm, int> slots)
    {
        this.slots = slots;
        il = method.GetILGenerator();
        pixels = il.DeclareLocal(typeof(PixelBlock.PixelVector));
    }

    public static bool GainsByDoubles(ShaderTerm term) => term.Operation?.DoubleKernel is not null && term.Operands.Any(each => each.Grows);

    /// <summary>Each of <paramref name="varying"/> comes after its operands. All other terms have a slot in the shared values.</summary>
    public static ShaderPainter Emit(
        ShaderTerm[] varying, ShaderTerm[] results, IReadOnlyDictionary<ShaderTerm, int> slots, bool useDoubles)
    {
        var emitter = new ShaderIlEmitter(slots);
        foreach (ShaderTerm term in varying.SelectMany(term => term.Operands).Concat(results).Where(term => !term.Varies).Distinct())
        {
            emitter.LoadShared(term);
            emitter.il.Emit(OpCodes.Conv_R4);
            emitter.il.Emit(OpCodes.Call, AllFloats);
            emitter.Keep(term, typeof(Floats));
        }
        emitter.ForEachVector(() =>
        {
            foreach (ShaderTerm term in varying)
            {
                MethodInfo kernel = useDoubles && GainsByDoubles(term) ? term.Operation!.DoubleKernel! : term.Operation!.Kernel;
                emitter.Call(kernel, term.Operands);
                emitter.Keep(term, kernel.ReturnType);
            }
            emitter.Call(Paint, results);
        });
        emitter.il.Emit(OpCodes.Ret);
        return emitter.method.CreateDelegate<ShaderPainter>();
    }

    private void ForEachVector(Action body)
    {
        Type type = typeof(PixelBlock.Enumerator);
        LocalBuilder enumerator = il.DeclareLocal(type);
        Label top = il.DefineLabel(), test = il.DefineLabel();
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Call, typeof(PixelBlock).GetMethod(nameof(PixelBlock.GetEnumerator))!);
        il.Emit(OpCodes.Stloc, enumerator);
        il.Emit(OpCodes.Br, test);

        il.MarkLabel(top);
        il.Emit(OpCodes.Ldloca, enumerator);
        il.Emit(OpCodes.Call, type.GetProperty(nameof(PixelBlock.Enumerator.Current))!.GetMethod!);
        il.Emit(OpCodes.Stloc, pixels);
        body();

        il.MarkLabel(test);
        il.Emit(OpCodes.Ldloca, enumerator);
        il.Emit(OpCodes.Call, type.GetMethod(nameof(PixelBlock.Enumerator.MoveNext))!);
        il.Emit(OpCodes.Brtrue, top);
    }

    private void Call(MethodInfo kernel, IReadOnlyList<ShaderTerm> operands)
    {
        int next = 0;
        foreach (Type wanted in kernel.GetParameters().Select(parameter => parameter.ParameterType))
        {
            if (wanted == typeof(PixelBlock.PixelVector))
                il.Emit(OpCodes.Ldloc, pixels);
            else if (wanted == typeof(Palette))
                il.Emit(OpCodes.Ldarg_2);
            else if (wanted == typeof(double))
                LoadShared(operands[next++]);
            else
                Load(operands[next++], wanted);
        }
        il.Emit(OpCodes.Call, kernel);
    }

    private void Load(ShaderTerm term, Type wanted)
    {
        if (wanted == typeof(Doubles) && !term.Varies)
        {
            LoadShared(term);
            il.Emit(OpCodes.Call, AllDoubles);
            return;
        }
        il.Emit(OpCodes.Ldloc, locals[term]);
        if (locals[term].LocalType != wanted)
            il.Emit(OpCodes.Call, wanted == typeof(Doubles) ? Widen : Narrow);
    }

    private void LoadShared(ShaderTerm term)
    {
        il.Emit(OpCodes.Ldarg_1);
        il.Emit(OpCodes.Ldc_I4, slots[term]);
        il.Emit(OpCodes.Ldelem_R8);
    }

    private void Keep(ShaderTerm term, Type type) => il.Emit(OpCodes.Stloc, locals[term] = il.DeclareLocal(type));
}
