using Mono.Cecil;

namespace LcdFirmware.Weaver;

/// <summary>The prices that cannot be read from mscorlib: those of the packages, and of the few methods whose cheapest way is not their usual one.</summary>
internal static class KnownCalls
{
    private const int InstructionsPerHole = 100;

    private static readonly Price BoardCall = new(NativeCalls: 1, BoardCalls: 1);

    // A lock statement around the rest of a method.
    private static readonly Price Locked = new(Instructions: 13, NativeCalls: 2);
    private static readonly Price NewPinValue = new(Instructions: 7, Objects: 1);

    /// <summary>Null for a method that is not listed.</summary>
    public static Price? PriceOf(MethodReference method) => (method.DeclaringType.Name, method.Name) switch
    {
        ("Environment", "get_TickCount64") or ("DateTime", "GetUtcNowAsTicks") or ("GpioPin", "Toggle") => BoardCall,
        ("GpioPin", "Read") => BoardCall + new Price(Objects: 1),
        ("GpioPin", "Write") => Locked + BoardCall + new Price(Objects: 1),
        ("GpioPin", "SetPinMode") => Locked + BoardCall,
        ("GpioPin", "get_PinNumber" or "get_DebounceTimeout") or ("PinValueChangedEventArgs", _) => new Price(Instructions: 3),
        ("GpioPin", "add_ValueChanged" or "remove_ValueChanged") => Locked + BoardCall + new Price(Instructions: 18, NativeCalls: 1),
        ("GpioController", "OpenPin") => Locked + Locked + BoardCall + new Price(Instructions: 75, NativeCalls: 3, Objects: 5),
        ("GpioController", "Write") => BoardCall + new Price(Instructions: 9, Objects: 2),
        ("GpioController", "Read") => BoardCall + NewPinValue + new Price(Instructions: 7),
        ("GpioController", "SetPinMode") => BoardCall,
        ("PinValue", "get_High" or "get_Low") => NewPinValue,
        ("PinValue", "op_Implicit") => NewPinValue + new Price(Instructions: 4),
        ("PinValue", "op_Explicit") => new Price(Instructions: method.ReturnType.MetadataType == MetadataType.Boolean ? 5 : 3, Objects: 1),
        ("PinValue", "op_Equality" or "op_Inequality") => new Price(Instructions: 11, Objects: 2),
        ("I2cDevice", "Write" or "Read") => Locked + new Price(Instructions: 21, NativeCalls: 1, Objects: 5),
        ("I2cDevice", "WriteByte" or "ReadByte") => Locked + new Price(Instructions: 41, NativeCalls: 1, Objects: 5),
        ("I2cDevice", "WriteRead") => Locked + new Price(Instructions: 4, NativeCalls: 1, Objects: 5),
        ("I2cTransferResult", _) => new Price(Instructions: 3),
        ("Double" or "Single", "ToString") => new Price(Instructions: 60, NativeCalls: 5, Objects: 2),

        // These first make an array of the whole string. The meter adds the parts of a split.
        ("String", "Substring" or "Trim" or "TrimStart" or "TrimEnd" or "ToLower" or "ToUpper" or "Split") => new Price(NativeCalls: 1, Objects: 2),
        ("String", "PadLeft" or "PadRight") => new Price(Instructions: 18, NativeCalls: 4, Objects: 3),

        // The holes of a format. The meter adds the price of each character.
        ("String", "Format") => new Price(Instructions: InstructionsPerHole * (method.Parameters.Count - 1)),
        ("DefaultInterpolatedStringHandler", "AppendFormatted") => new Price(Instructions: InstructionsPerHole * method.Parameters.Count),
        ("DefaultInterpolatedStringHandler", _) => default(Price),

        // The PC's compiler joins a string and a character as spans, where the board's makes a string of the character.
        ("ReadOnlySpan`1", ".ctor") => new Price(NativeCalls: 1, Objects: 1),
        ("String", "op_Implicit") => default(Price),
        ("String", "Concat") when method.Parameters[0].ParameterType.IsGenericInstance => NativeCall(method),
        _ => null,
    };

    /// <summary>One native call, with the string or array that it makes.</summary>
    public static Price NativeCall(MethodReference method) =>
        new(NativeCalls: 1, Objects: method.ReturnType is { MetadataType: MetadataType.String } or { IsArray: true } ? 1 : 0);
}
