using System.Globalization;
using System.Runtime.InteropServices;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Tests.Harness;

/// <summary>Seeded mutation of good inputs. CASCADE_FUZZ multiplies the number of rounds.</summary>
internal static class Fuzz
{
    private static readonly int Factor = int.Parse(Environment.GetEnvironmentVariable("CASCADE_FUZZ") ?? "1", CultureInfo.InvariantCulture);

    private static readonly byte[][] Tokens =
    [
        [0], [0xFF], [0x7F], [0x80], [0xFF, 0xFF, 0xFF, 0xFF], [0xFF, 0xFF, 0xFF, 0x7F], [0, 0, 0, 0],
        .. "-1 0 1e39 1e999 NaN 2147483647 99999999999 , . ; : ( ) [ ] { } \" % # \\ \n \t".Split(' ')
            .Select(System.Text.Encoding.UTF8.GetBytes),
    ];

    public static void Text(string[] samples, Action<string> parse, int rounds = 1000) =>
        Bytes([.. samples.Select(System.Text.Encoding.UTF8.GetBytes)], bytes => parse(System.Text.Encoding.UTF8.GetString(bytes)), rounds);

    /// <summary>The samples must parse; each mutation must parse, or be refused with a error that says something.</summary>
    public static void Bytes(byte[][] samples, Action<byte[]> parse, int rounds = 1000)
    {
        Array.ForEach(samples, parse);
        for (int round = 0; round < rounds * Factor; round++)
        {
            byte[] input = Mutate(samples[round % samples.Length], new Random(round));
            try
            {
                parse(input);
            }
            catch (Exception error)
            {
                Assert.True(error is (BadInputException or ShowException) and { Message.Length: > 0 },
                    $"Round {round}, input {Convert.ToBase64String(input)}: {error}");
            }
        }
    }

    private static byte[] Mutate(byte[] sample, Random random)
    {
        List<byte> bytes = [.. sample];
        for (int edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            // Half of the edits fall on the first bytes, where headers are.
            int at = random.Next(random.Next(2) == 0 ? bytes.Count : Math.Min(bytes.Count, 64));
            int length = random.Next(1, Math.Min(bytes.Count - at, 12) + 1);
            byte[] token = Tokens[random.Next(Tokens.Length)];
            switch (random.Next(12))
            {
                case < 3: bytes[at] ^= (byte)(1 << random.Next(8)); break;
                case < 6: token.AsSpan(0, Math.Min(token.Length, bytes.Count - at)).CopyTo(CollectionsMarshal.AsSpan(bytes)[at..]); break;
                case < 8: bytes.InsertRange(at, token); break;
                case < 10: bytes.RemoveRange(at, length); break;
                case < 11: bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)); break;
                default: bytes.RemoveRange(at, bytes.Count - at); break;
            }
        }
        return [.. bytes];
    }
}
