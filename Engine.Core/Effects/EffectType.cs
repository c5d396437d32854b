using System.Reflection;

namespace Cascade.Core.Effects;

/// <summary>The chapters of the effect reference.</summary>
internal enum EffectCategory { Wash, Motion, Nature, Texture, Sound, Content }

/// <summary>Enters an effect in the catalogue. Its one constructor takes <see cref="EffectParameters"/>.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class EffectAttribute(string name, EffectCategory category, string help) : Attribute
{
    public string Name => name;

    public EffectCategory Category => category;

    public string Help => help;
}

internal sealed record EffectType(string Name, EffectCategory Category, string Help, Func<EffectParameters, Effect> Create)
{
    /// <summary>The effect's own keys, without those that every layer has.</summary>
    public IReadOnlyList<Reading.KeyDeclaration> Describe() =>
        Reading.SectionReader.Describe(blank => Create(new EffectParameters(blank, Reading.ShowExtensions.None, TimeSpan.Zero)));

    public static IReadOnlyList<EffectType> In(Assembly assembly) =>
    [
        .. from type in assembly.GetTypes()
           where type.IsSubclassOf(typeof(Effect))
           from entry in type.GetCustomAttributes<EffectAttribute>()
           orderby entry.Category, entry.Name
           select new EffectType(entry.Name, entry.Category, entry.Help, parameters =>
               (Effect)type.GetConstructors().Single().Invoke(BindingFlags.DoNotWrapExceptions, null, [parameters], null)),
    ];
}
