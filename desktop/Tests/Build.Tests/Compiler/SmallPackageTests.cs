namespace LcdFirmware.Build.Tests.Compiler;

public class SmallPackageTests
{
    [Theory]
    [InlineData("double M() => System.Math.Round(System.Math.PI);", "System.Math")]
    [InlineData("char M() => new System.Text.StringBuilder().Append(1)[0];", "nanoFramework.System.Text")]
    [InlineData("object M() { foreach (System.Collections.DictionaryEntry e in new System.Collections.Hashtable { [1] = 2 }) return e.Key; return null; }", "nanoFramework.System.Collections")]
    [InlineData("long M() => System.Diagnostics.Stopwatch.StartNew().Elapsed.Ticks;", "System.Diagnostics.Stopwatch")]
    [InlineData("int M() => new System.Device.Adc.AdcController().OpenChannel(0).ReadValue();", "System.Device.Adc")]
    [InlineData("bool M() => nanoFramework.Runtime.Native.Rtc.SetSystemTime(System.DateTime.UnixEpoch);", "nanoFramework.Runtime.Native")]
    public void ItsMembersCompileWithItsReferenceOnly(string member, string package)
    {
        Findings.AssertNone(CheckoutCompiler.Compile($"class C {{ {member} }}", "mscorlib", package).Messages);
        Findings.AssertHas("does not exist", CheckoutCompiler.Compile($"class C {{ {member} }}", "mscorlib").Messages);
    }
}
