# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7586s.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7586S dot-matrix LCD controller

maintainers:
  - The monolcd developers <monolcd@monolcd.invalid>

description:
  The ST7586S drives up to 384x160 dots of passive STN glass, in black and
  white or in four grays. On its 4-line SPI interface it is write-only, and a
  separate line tells commands from data. A module with its own compatible
  needs no description of its glass, and takes none. Any other glass is
  described in full, because the wrong drive voltage damages it.

properties:
  compatible:
    oneOf:
      - items:
          - const: powertip,pe24064wrf
          - const: sitronix,st7586s
      - const: sitronix,st7586s

  reg:
    maxItems: 1

  spi-max-frequency:
    description:
      The PE24064WRF is specified up to 3571428 Hz, the bare chip up to 10 MHz.

  spi-cpha: true
  spi-cpol: true

  a0-gpios:
    maxItems: 1
    description: The A0 pin, high for data and low for a command.

  reset-gpios:
    maxItems: 1
    description:
      The RSTB pin, flagged active low. Without it the board itself must pulse
      RSTB at power-on.

  vdd-supply:
    description: Feeds VDDI and VDDA.

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A backlight, lit while the display is on.

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0
    description: Turns the picture counter-clockwise, in degrees.

  width-mm:
    description: Width of the active area, before rotation.

  height-mm:
    description: Height of the active area, before rotation.

  sitronix,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 127
    description:
      The first RAM column, of three dots each, that is wired to the glass.
      The default is 24 on the PE24064WRF, and otherwise 0.

  sitronix,reverse-pixel-order:
    type: boolean
    description: The leftmost dot of a column is in D1:0, not in D7:5.

  sitronix,mirror-x:
    type: boolean
    description: Swap the glass's left and right, whatever the rotation.

  sitronix,mirror-y:
    type: boolean
    description: Swap the glass's top and bottom, whatever the rotation.

  sitronix,contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 264
    description:
      Starting contrast, in steps of 40 mV above the lowest Vop. The PE24064WRF
      takes 0 to 82. The default gives the nominal Vop, there 51.

  sitronix,invert:
    type: boolean
    description: Start with white shown as ink and black as clear glass.

  sitronix,dither:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [auto, ordered, none]
    default: auto
    description: Starting way to show the tones that the glass lacks.

  sitronix,gray-levels:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 4]
    default: 2
    description: Starting number of tones that a dot can take.

  sitronix,refresh-ms:
    maximum: 3600000
    default: 0
    description:
      Starting interval at which the set-up and the picture are sent again, for
      electrically noisy places. 0 is never.

  sitronix,width:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 16
    maximum: 384
    description: Dots across the glass, along the SEG outputs.

  sitronix,height:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 16
    maximum: 160
    description: Dots down the glass, along the COM outputs.

  sitronix,row-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 159
    default: 0
    description: The first COM output that is wired to the glass.

  sitronix,duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 16
    maximum: 160
    description:
      N of a 1/N duty, the number of lines scanned from COM0 on. The default,
      and the least, is the row offset plus the height.

  sitronix,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 9
    maximum: 14
    description: N of a 1/N bias.

  sitronix,booster:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 8
    description: The factor by which the charge pump multiplies VDDA.

  sitronix,vop-microvolt:
    minimum: 8120000
    maximum: 18000000
    description: The glass's nominal drive voltage, rounded down to a 40 mV step.

  sitronix,vop-min-microvolt:
    minimum: 8120000
    maximum: 18000000
    description:
      The drive voltage at contrast 0, rounded up to a step. The default, and
      the least, is what the chip needs at this bias, N times 0.9 V.

  sitronix,vop-max-microvolt:
    minimum: 8120000
    maximum: 18000000
    description:
      The highest drive voltage that the glass may get, rounded down to a step.
      The default is the nominal one, so that contrast can only be lowered.

required:
  - compatible
  - reg
  - a0-gpios

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      properties:
        compatible:
          contains:
            const: powertip,pe24064wrf
    then:
      properties:
        sitronix,column-offset:
          maximum: 48
        sitronix,contrast:
          maximum: 82
        sitronix,width: false
        sitronix,height: false
        sitronix,row-offset: false
        sitronix,duty: false
        sitronix,bias: false
        sitronix,booster: false
        sitronix,vop-microvolt: false
        sitronix,vop-min-microvolt: false
        sitronix,vop-max-microvolt: false
    else:
      required:
        - sitronix,width
        - sitronix,height
        - sitronix,bias
        - sitronix,booster
        - sitronix,vop-microvolt

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "powertip,pe24064wrf", "sitronix,st7586s";
            reg = <0>;
            spi-max-frequency = <3500000>;
            a0-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
        };

        /* The glass of the LEGO MINDSTORMS EV3 */
        display@1 {
            compatible = "sitronix,st7586s";
            reg = <1>;
            spi-max-frequency = <10000000>;
            a0-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 6 GPIO_ACTIVE_LOW>;
            width-mm = <37>;
            height-mm = <27>;
            sitronix,width = <178>;
            sitronix,height = <128>;
            sitronix,bias = <12>;
            sitronix,booster = <5>;
            sitronix,vop-microvolt = <12680000>;
            sitronix,vop-max-microvolt = <13200000>;
            sitronix,gray-levels = <4>;
        };
    };
