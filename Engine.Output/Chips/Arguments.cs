using System.Runtime.CompilerServices;
using Cascade.Core;
using Cascade.Core.Outputs;

namespace Cascade.Outputs.Chips;

/// <summary>Checks what a program passes to the public types.</summary>
internal static class Arguments
{
    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string? name = null) where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(name, value, $"This is no {typeof(T).Name}.");

    public static ChannelOrder Order(string order, [CallerArgumentExpression(nameof(order))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(order, name);
        string letters = order.ToLowerInvariant();
        return letters.Length <= Limits.OrderLetters && letters.All("rgbw-".Contains) && letters.Any(char.IsLetter)
            ? new(letters)
            : throw new ArgumentException($"'{order}' is not an order; give a letter for each channel, from r, g, b, w and -, as in grb.", name);
    }
}
