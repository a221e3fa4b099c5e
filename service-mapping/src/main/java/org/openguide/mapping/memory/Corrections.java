package org.openguide.mapping.memory;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Rooms;
import org.openguide.contracts.memory.ColourNames;
import org.openguide.contracts.memory.Correction;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Look;
import org.openguide.contracts.memory.PlaceName;
import org.openguide.mapping.depth.DepthCloud;

/** Puts into memory what people say. */
final class Corrections {
  private final Commonsense commonsense;
  private final Ledger ledger;
  private final Names names;

  Corrections(Commonsense commonsense, Ledger ledger, Names names) {
    this.commonsense = commonsense;
    this.ledger = ledger;
    this.names = names;
  }

  /**
   * Takes a person's word.
   *
   * @throws BadInputException if it is about a thing that is not known, or the name is unfit
   */
  void apply(Correction correction, @Nullable Rooms rooms, Instant now) {
    switch (correction) {
      case Correction.NameRoom(String name, Point2 inside) ->
          names.add(new PlaceName(Names.checked(name), inside, true), rooms);
      case Correction.NamePlace(String name, Point2 at) ->
          names.add(new PlaceName(Names.checked(name), at, false), rooms);
      case Correction.NameThing(String name, int id) -> {
        Entry entry = ledger.entry(id);
        unname(Names.checked(name));
        entry.name(name.strip());
      }
      case Correction.Put put -> put(put, now);
      case Correction.Move(int id, Point3 at) -> putElsewhere(ledger.entry(id), at, now);
      case Correction.Relabel(int id, String label) ->
          ledger.entry(id).relabel(Names.checked(label).toLowerCase(Locale.ROOT), commonsense);
      case Correction.Gone(int id) -> ledger.retire(ledger.entry(id), now);
      case Correction.Unname(String name) -> unname(name);
    }
  }

  private void put(Correction.Put put, Instant now) {
    Target target = put.thing();
    List<Entry> named = ledger.where(thing -> thing.isNamed(target.phrase()));
    List<Entry> earlier =
        named.isEmpty()
            ? ledger.where(thing -> !thing.isGone() && Queries.isSurely(thing, target))
            : named;
    // Of several that fit the words, nobody knows which one was meant.
    if (earlier.size() == 1) {
      putElsewhere(earlier.getFirst(), put.position(), now).placed(put.carrierId(), null);
      return;
    }
    List<Look.ColourView> colours =
        ColourNames.of(target).stream()
            .flatMap(
                colour ->
                    IntStream.range(-1, 2)
                        .mapToObj(side -> new Look.ColourView(colour, 2.0 * side)))
            .toList();
    Look look = new Look(colours, List.of(), DepthCloud.MAX_RANGE_METRES);
    Entry told = told(target.profile().name(), look, put.position(), now);
    told.placed(put.carrierId(), null);
    earlier.stream()
        .filter(old -> old.known().isTold())
        .forEach(old -> ledger.move(old, told, now));
  }

  private Entry putElsewhere(Entry entry, Point3 at, Instant now) {
    Entry told = told(entry.known().label(), entry.known().look(), at, now);
    ledger.move(entry, told, now);
    return told;
  }

  private Entry told(String label, Look look, Point3 at, Instant now) {
    int id = Math.min(0, ledger.things().stream().mapToInt(KnownThing::id).min().orElse(0)) - 1;
    Entry told =
        Entry.of(id, label, new Extent(at.x(), at.y(), at.z(), at.x(), at.y(), at.z()), look, now);
    told.relabel(null, commonsense);
    return ledger.add(told);
  }

  private void unname(String name) {
    names.remove(name.strip());
    ledger.where(thing -> thing.isNamed(name)).forEach(entry -> entry.name(null));
  }
}
