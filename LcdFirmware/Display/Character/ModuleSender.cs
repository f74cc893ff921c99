using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>Starts a module's one or two controllers, and gives each its rows of a frame.</summary>
    internal sealed class ModuleSender
    {
        public readonly Healer Healer;

        private readonly FrameSender _upper;
        private readonly FrameSender _lower;

        /// <summary>Starts the module. If that fails, the bus is disposed of.</summary>
        public ModuleSender(CharacterModule module, ICharacterBus bus, out Charset charset)
        {
            Require.NotNull(nameof(bus), bus);
            ParallelBus lowerBus = null;
            try
            {
                Require.NotNull(nameof(module), module);
                charset = new Charset(module.Rom);
                var wires = bus as ParallelBus;
                if (module.HasTwoControllers != (wires != null && wires.Wiring.SecondEnable != -1))
                {
                    throw new ArgumentException(module.Name + (module.HasTwoControllers
                        ? " has two controllers: wire it to GPIO pins, and give E2 with WithSecondEnable."
                        : " has one controller and no E2: leave out WithSecondEnable."));
                }

                if (!module.HasTwoControllers)
                {
                    _upper = new FrameSender(module, bus, charset, 0);
                    Healer = new Healer(module.Name, bus.CanRead, _upper.Controller.TimedBus != null, new ControllerHealing(_upper));
                    return;
                }

                // The lower controller is a second module on the same lines. E2 must be low before they are used.
                var half = new CharacterModule(module.Name, module.Columns, 2, module.Rom, module.Timing, module.ByteMicroseconds, module.ClearMicroseconds);
                lowerBus = new ParallelBus(half, LowerPins(wires.Wiring), wires.Pins.Gpio);
                ((IPacedBus)lowerBus).SlowDownFor(wires.Module);
                _upper = new FrameSender(half, bus, charset, 0);
                _lower = new FrameSender(half, lowerBus, charset, 2);
                Healer = new Healer(module.Name, bus.CanRead, true, new ControllerHealing(_upper), new ControllerHealing(_lower));
            }
            catch (Exception)
            {
                lowerBus?.Dispose();
                bus.Dispose();
                throw;
            }
        }

        /// <summary>Takes a copy of a frame, whose changes then count as taken.</summary>
        public void Capture(Frame frame)
        {
            _upper.Capture(frame);
            _lower?.Capture(frame);
            frame.TouchedRows = 0;
        }

        /// <summary>Sends what the captured frame changed.</summary>
        public void Send()
        {
            // A cursor that moves from one half to the other leaves before it arrives.
            if (_lower != null && _upper.Controller.HasCursor)
            {
                _lower.Send();
            }

            _upper.Send();
            _lower?.Send();
        }

        /// <summary>Tests the wiring of both controllers, and restores the glass.</summary>
        public SelfTestResult SelfTest()
        {
            // The test moves the address all over the glass.
            _upper.Controller.Open();
            _lower?.Controller.Open();
            SelfTestResult result = _upper.Controller.Driver.SelfTest();
            if (_lower != null && result.Verdict == SelfTestVerdict.Passed)
            {
                result = _lower.Controller.Driver.SelfTest();
            }

            Healer.Rewrite();
            return result;
        }

        public void Dispose()
        {
            _lower?.Controller.Driver.Dispose();
            _upper.Controller.Driver.Dispose();
        }

        private static ParallelPins LowerPins(ParallelPins pins) =>
            new ParallelPins(pins.RegisterSelect, pins.SecondEnable, pins.Data, pins.ReadWrite, allowReads: pins.AllowReads) { EnableName = "E2" };
    }
}
