package dev.undercroft.engine;

/** The fixed sentences of the log. Bots may match on them, so a released wording stays. */
public enum Notice {
  BLOCKED("The %s blocks your way.", true),
  FOUR_WAY("Only north, south, east and west work on this level.", true),
  LOCKED("The door is locked. You need a key.", true),
  WONT_BUDGE("The %s will not move that way.", true),
  UNBREAKABLE("The %s cannot be smashed on this level.", true),
  NOTHING_TO_ATTACK("You attack, but nothing is there.", true),
  NO_BOW("You need to equip a bow to shoot.", true),
  OUT_OF_RANGE("That is out of range: your bow reaches %s tiles.", true),
  SHOT_MISSED("Your arrow hits nothing.", true),
  NOTHING_HERE("There is nothing here to pick up.", true),
  PACK_FULL("Your pack is full. Drop or use something first.", true),
  NOT_CARRIED("You carry no such item.", true),
  NOT_USABLE("The %s cannot be used that way.", true),
  NOT_EQUIPPABLE("The %s cannot be equipped.", true),
  ALREADY_EQUIPPED("The %s is already equipped.", true),
  NO_STAIRS("There are no stairs or portal here.", true),
  STAIRS_LEAD_NOWHERE("These stairs lead nowhere.", true),
  PORTAL_SEALED("The portal is sealed while its guardian lives.", true),
  NO_OIL("Your lamp has no oil.", true),
  SLEEPING("You are asleep, and the turn passes.", true),
  STUMBLED("You are confused, and stumble %s.", true),
  WELCOME("You enter %s.", false),
  DOOR_OPENED("You open the door.", false),
  DOOR_UNLOCKED("You unlock the door. The key stays in the lock.", false),
  PUSHED("You push the %s.", false),
  SMASHED("You smash the %s.", false),
  HIT_UNSEEN("Your arrow hits something in the dark.", false),
  DUG("You dig through the %s.", false),
  BUTTON_PRESSED("A button clicks.", false),
  GATES_OPENED("The gates grind open.", false),
  LAMP_LIT("You light the %s.", false),
  LAMP_PUT_OUT("You put out the %s.", false),
  LAMP_DIED("Your lamp runs out of oil.", false),
  PICKED_UP("You pick up the %s.", false),
  DROPPED("You drop the %s.", false),
  USED("You use the %s.", false),
  EQUIPPED("You equip the %s.", false),
  TRAP_SPRUNG("You spring the %s.", false),
  NOTICED("The %s notices you.", false),
  HOWLED("The %s calls for help.", false),
  SUMMONED("The %s summons help.", false),
  STOLEN("A thief steals your %s.", false),
  DODGED("The blow misses you.", false),
  HUNGRY("You are getting hungry.", false),
  FED("You feel less hungry.", false),
  REFUELLED("You have more oil.", false),
  RAISED("Your %s rises.", false),
  TELEPORTED("You are suddenly elsewhere.", false),
  MAPPED("The shape of this floor comes to you.", false),
  NOISE("A great noise rings out.", false),
  VICTORY("You have won!", false),
  OUT_OF_TURNS("You have run out of turns.", false),
  LEVER_PULLED("You pull %s.", false),
  CLUE("%s", false),
  CAUGHT("The %s catches you.", false);

  private final String text;
  private final boolean failure;

  Notice(String text, boolean failure) {
    this.text = text;
    this.failure = failure;
  }

  public String text(String subject) {
    return text.replace("%s", subject);
  }

  /** Whether it says that the action did not do what was asked. */
  public boolean failure() {
    return failure;
  }
}
