package dev.undercroft.gateway.quota;

import jakarta.inject.Singleton;

/**
 * The daily quota of each kind of slot. An admin sets only the games a day. Raising them above the
 * default raises the others in proportion, and lowering them leaves those as they are.
 */
@Singleton
class DailyQuotas {
  private final QuotaSettings settings;

  DailyQuotas(QuotaSettings settings) {
    this.settings = settings;
  }

  int of(SlotKind kind, Quota quota) {
    return switch (kind) {
      case GAME -> quota.gamesPerDay();
      case TRIAL -> raised(settings.trialsPerDay(), quota);
      case REPLACEMENT -> raised(settings.replacementsPerDay(), quota);
      case EXAM -> raised(settings.examsPerDay(), quota);
    };
  }

  private int raised(int usual, Quota quota) {
    long inProportion = (long) usual * quota.gamesPerDay() / Math.max(1, settings.gamesPerDay());
    return (int) Math.min(Quota.MAX, Math.max(usual, inProportion));
  }
}
