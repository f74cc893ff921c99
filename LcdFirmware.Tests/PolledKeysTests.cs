using LcdFirmware.Display;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests
{
    [TestClass]
    public class PolledKeysTests
    {
        [TestMethod]
        public static void ASpikeIsNoKey() => Assert.AreEqual("", Hold(Key.Down, 15), "keys");

        [TestMethod]
        public static void AHeldKeyRepeats() => Assert.AreEqual("DDD", Hold(Key.Down, 700), "keys");

        [TestMethod]
        public static void EnterHeldLongIsBack() => Assert.AreEqual("EB", Hold(Key.Enter, 100) + Hold(Key.Enter, 700), "keys");

        private static string Hold(Key held, int milliseconds)
        {
            long now = 0;
            var source = new PolledKeys(() => now < milliseconds ? held : Key.None);
            string keys = "";
            for (; now < 1000; now += source.RestAfter(now))
            {
                Key key = source.Next(now);
                keys += key == Key.None ? "" : "-UDEB".Substring((int)key, 1);
            }

            return keys;
        }
    }
}
