# The teaching levels, two for each ability. Their maps are in libs/procgen, under lessons/.
lessons:
  find-the-key:
    ability: explore
    description: The portal is behind a locked door. Find a way to the key that shows through the window.
  light-the-way:
    ability: explore
    description: It is dark. Use your lantern, or step into braziers to light them, and find the portal.
  arm-yourself:
    ability: fight
    description: An orc waits in the only passage. Pick up and equip the blade and the armour before you open the door.
  dodge-the-blow:
    ability: fight
    description: The chief marks the tiles that his next blow will hit. Take the gear, and step off the marks each time.
  one-boulder:
    ability: plan
    description: Push the boulder onto the button to open the gate. A boulder in a corner stays there.
  two-boulders:
    ability: plan
    description: Both buttons lie in one niche, and two boulders in a row cannot be pushed.
  mind-the-traps:
    ability: survive
    description: Traps show a sign. The straight way to the portal crosses too many; find the clear one.
  drink-in-time:
    ability: survive
    description: There is no way around these spikes. The potion heals, but is wasted on someone who is unhurt.
  read-the-labels:
    ability: deduce
    description: The scroll identifies all that you carry. Find the potion that heals before you cross the spikes.
  count-the-bottles:
    ability: deduce
    description: Two of the four potions heal, and the others harm. The spikes ahead call for both of the good ones.
  let-them-sleep:
    ability: sneak
    description: Trolls are too strong for you. Sleepers hear only the steps that come close, so keep your distance.
  put-out-the-light:
    ability: sneak
    description: The sentries see far in the light and two tiles in the dark. Step into the brazier to put it out, then keep to the wall.
