package org.pwv.steps.nodes.cohort;

import static org.pwv.steps.nodes.cohort.CohortSettings.FIRST_SUBJECT;
import static org.pwv.steps.nodes.cohort.CohortSettings.FOLDER;
import static org.pwv.steps.nodes.cohort.CohortSettings.FORMAT;
import static org.pwv.steps.nodes.cohort.CohortSettings.HIGHEST_PWV;
import static org.pwv.steps.nodes.cohort.CohortSettings.LOWEST_PWV;
import static org.pwv.steps.nodes.cohort.CohortSettings.MODEL;
import static org.pwv.steps.nodes.cohort.CohortSettings.OPERATORS;
import static org.pwv.steps.nodes.cohort.CohortSettings.REPLICATES;
import static org.pwv.steps.nodes.cohort.CohortSettings.SUBJECTS;
import static org.pwv.steps.nodes.cohort.CohortSettings.TRUE_SPEED;
import static org.pwv.steps.nodes.cohort.CohortSettings.VISCOSITY;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import org.pwv.core.simulation.Cohort;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.Cohort.TrueSpeeds;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.cohort.CohortSettings.Format;
import org.pwv.steps.nodes.cohort.CohortSettings.Model;
import org.pwv.steps.nodes.cohort.CohortSettings.TrueSpeed;

/** Makes subjects whose PWV is known, and the input of every estimator from their arteries. */
public final class CohortSimulator implements Step {
  static final Port TRUTH =
      Port.of(
          "truth",
          "A pwv table with the method \"truth\": one row an examination, with the true diastolic speed then, the subject's usual aortic speed and age, the carotid wall's beta and eta, and the true speed where each method measures.");
  static final Port DIAMETER =
      Port.of(
          "diameter",
          "Aortic diameter by recording and beat, for Beat Group Matcher and lnDU Loop.");
  static final Port VELOCITY =
      Port.of(
          "velocity",
          "Aortic blood velocity by recording and beat, for Beat Group Matcher and lnDU Loop.");
  static final Port WALL_VELOCITY =
      Port.of("wall_velocity", "Carotid wall velocity at 14 positions, for TDI PWV.");
  static final Port PRESSURE_DIAMETER =
      Port.of("pressure_diameter", "Carotid pressure and diameter, for Visco BH PWV.");
  static final Port FLOW =
      Port.of(
          "flow",
          "One beat of ascending and descending aortic flow, with the path length, for Wavelet Transit Time.");
  static final Port FILES =
      Port.of(
          "files",
          "One row for each DICOM file written, with its path inside the folder. Rows of MR files give the path length.");
  static final Port PULSES =
      Port.optional(
          "pulses",
          "A tree's carotid and femoral pressure in mmHg, recorded together, with the path length, for Pulse Transit Time.");

  static final Column PROXIMAL = Column.number("proximal");
  static final Column DISTAL = Column.number("distal");
  static final Column FILE = Column.text("file");

  private static final Column AGE = Column.integer("age_years");
  private static final Column USUAL_PWV = Column.number("usual_pwv_m_per_s");
  private static final Column BETA = Column.number("beta");
  private static final Column ETA = Column.number("eta_mmhg_s_per_mm");
  private static final Column ASCENDING = Column.number("ascending_m_per_s");
  private static final Column CAROTID = Column.number("carotid_m_per_s");
  private static final Column ARCH = Column.number("arch_m_per_s");
  private static final Column CAROTID_FEMORAL = Column.number("carotid_femoral_m_per_s");

  private static final Description DESCRIPTION =
      new Description(
          "cohort-simulator",
          "CohortSimulatorNodeFactory",
          "Cohort Simulator",
          "Simulates subjects whose PWV is known, as waveforms or DICOM files for every estimator.",
          """
          Each subject has an age and arteries with known wave speeds. The waves come from the \
          theory of a branching tree or of one elastic tube, by code that no estimator shares. \
          Concatenate the truth with the estimators' results and pass them to Method Agreement; \
          add operators and replicates for Repeatability.

          To test the tracers too, choose the format "dicom" and give DICOM Reader the same folder. \
          In KNIME, join the two nodes' flow variable ports so that the reader waits for the files.

          Simulated arteries are simpler than real ones, so expect larger errors in patients.""",
          List.of("pulse wave velocity", "simulation", "synthetic", "phantom", "ground truth"),
          List.of(),
          List.of(TRUTH, DIAMETER, VELOCITY, WALL_VELOCITY, PRESSURE_DIAMETER, FLOW, FILES, PULSES),
          CohortSettings.ALL,
          false);

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    if (setup.get(LOWEST_PWV) > setup.get(HIGHEST_PWV)) {
      throw new SetupException(LOWEST_PWV.mention() + " is above " + HIGHEST_PWV.mention() + ".");
    }
    if (setup.get(TRUE_SPEED) == TrueSpeed.CAROTID_FEMORAL && setup.get(MODEL) != Model.TREE) {
      throw new SetupException(
          "A tube has no femoral artery: set " + MODEL.mention() + " to tree.");
    }
    if (setup.get(FORMAT) == Format.DICOM && setup.get(FOLDER).isBlank()) {
      throw new SetupException("DICOM files need a place: set " + FOLDER.mention() + ".");
    }
    Schema keys = Schema.of(Columns.SUBJECT, Columns.OPERATOR, Columns.REPLICATE);
    Schema traced = keys.plus(Columns.RECORDING, Columns.BEAT, Columns.TIME_S);
    Schema timed = keys.plus(Columns.TIME_S);
    return Map.of(
        TRUTH,
        PwvTable.schema(keys, AGE, USUAL_PWV, BETA, ETA, ASCENDING, CAROTID, ARCH, CAROTID_FEMORAL),
        DIAMETER,
        traced.plus(Columns.DIAMETER_MM),
        VELOCITY,
        traced.plus(Columns.VELOCITY_M_PER_S),
        WALL_VELOCITY,
        timed.plus(Columns.POSITION_MM, Columns.WALL_VELOCITY_MM_PER_S),
        PRESSURE_DIAMETER,
        timed.plus(Columns.PRESSURE_MMHG, Columns.DIAMETER_MM),
        FLOW,
        timed.plus(
            Columns.FLOW_ASCENDING_ML_PER_S,
            Columns.FLOW_DESCENDING_ML_PER_S,
            Columns.PATH_LENGTH_MM),
        FILES,
        keys.plus(Columns.MODE, FILE, Columns.PATH_LENGTH_MM),
        PULSES,
        timed.plus(PROXIMAL, DISTAL, Columns.PATH_LENGTH_MM));
  }

  @Override
  public void execute(Run run) {
    Laboratory laboratory = new Laboratory(run.setup());
    Recorder recorder =
        run.get(FORMAT) == Format.DICOM
            ? new DicomRecorder(
                laboratory, run.paths(FOLDER).get(0), run.get(OPERATORS) * run.get(REPLICATES) > 1)
            : new TableRecorder(laboratory);
    run.forEach(
        examinations(run.setup()),
        examination ->
            new Job(
                examination.subject().name(),
                out -> {
                  addTruth(examination, Status.OK, run, out);
                  recorder.recordChosen(examination, out);
                },
                (reason, out) -> addTruth(examination, reason, run, out)));
  }

  /** Made on demand, so that a large cohort takes no memory. */
  private static List<Examination> examinations(Setup setup) {
    Cohort cohort = CohortSettings.cohort(setup);
    int replicates = setup.get(REPLICATES);
    int perSubject = setup.get(OPERATORS) * replicates;
    return new AbstractList<>() {
      @Override
      public Examination get(int index) {
        int subject = setup.get(FIRST_SUBJECT) + index / perSubject;
        return cohort.examination(
            subject, 1 + index % perSubject / replicates, 1 + index % replicates);
      }

      @Override
      public int size() {
        return setup.get(SUBJECTS) * perSubject;
      }
    };
  }

  private static void addTruth(Examination examination, Status status, Run run, Results out) {
    TrueSpeeds speeds = examination.trueSpeeds();
    double chosen =
        switch (run.get(TRUE_SPEED)) {
          case ASCENDING -> speeds.ascendingMPerS();
          case CAROTID -> speeds.carotidMPerS();
          case ARCH -> speeds.archMPerS();
          case CAROTID_FEMORAL -> speeds.carotidFemoralMPerS();
        };
    out.add(
        TRUTH,
        Recorder.keys(examination)
            .with(PwvTable.cells("truth", Estimate.withoutInterval(chosen, 1), status))
            .set(AGE, examination.subject().ageYears())
            .set(USUAL_PWV, examination.subject().aorta().pwvMPerS())
            .set(BETA, examination.carotid().beta())
            .set(ETA, run.get(VISCOSITY))
            .set(ASCENDING, speeds.ascendingMPerS())
            .set(CAROTID, speeds.carotidMPerS())
            .set(ARCH, speeds.archMPerS())
            .set(CAROTID_FEMORAL, speeds.carotidFemoralMPerS()));
  }
}
